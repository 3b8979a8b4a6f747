package io.github.ers;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Answers a misspelt name with the nearest right one. */
@Internal
public final class Spelling {
  private Spelling() {}

  /** Returns the known name that is a few typing slips from the word, if there is one. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    return known.stream()
        .filter(name -> Math.abs(name.length() - word.length()) <= slipsAllowed(name))
        .filter(name -> distance(word, name) <= slipsAllowed(name))
        .min(Comparator.comparingInt(name -> distance(word, name)));
  }

  /** Returns the end of an error message: the nearest name if any, then all of them. */
  public static String advice(String word, Collection<String> known) {
    return nearest(word, known).map(name -> "did you mean \"" + name + "\"? ").orElse("")
        + "choose from "
        + String.join(", ", known);
  }

  private static int slipsAllowed(String name) {
    return Math.max(1, name.length() / 3);
  }

  /** Counts insertions, deletions, changes and swaps of neighbours, ignoring case. */
  private static int distance(String first, String second) {
    char[] a = first.toLowerCase(Locale.ROOT).toCharArray();
    char[] b = second.toLowerCase(Locale.ROOT).toCharArray();
    int[][] cost = new int[a.length + 1][b.length + 1];
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length][b.length];
  }
}
