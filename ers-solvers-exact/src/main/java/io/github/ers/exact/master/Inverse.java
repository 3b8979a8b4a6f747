package io.github.ers.exact.master;

import java.util.Arrays;

/**
 * The dense inverse of a square matrix of constraints by covers, which can grow and shrink. It is
 * stored as one edge a constraint: the change of durations that raises that constraint by 1 and
 * leaves the others as they are.
 */
final class Inverse {
  /** Multiples below this are rounding error, and skipping them keeps sparse edges cheap. */
  private static final double NEGLIGIBLE = 1e-14;

  private double[][] edges = new double[0][];
  private int size;

  double[] edge(int constraint) {
    return edges[constraint];
  }

  void clear() {
    size = 0;
  }

  /** Adds a cover, with a constraint that holds it at 0, and returns the edge that lets it in. */
  double[] grow() {
    if (size == edges.length) {
      int room = size + size / 4 + 16;
      double[][] old = edges;
      edges = new double[room][];
      Arrays.setAll(edges, c -> c < old.length ? Arrays.copyOf(old[c], room) : new double[room]);
    }
    for (int c = 0; c < size; c++) {
      edges[c][size] = 0;
    }
    double[] edge = edges[size];
    Arrays.fill(edge, 0, size, 0);
    edge[size++] = 1;
    return edge;
  }

  /** Removes a cover with the constraint that holds it at 0. The last of each takes the place. */
  void shrink(int constraint, int cover) {
    size--;
    double[] spare = edges[constraint];
    edges[constraint] = edges[size];
    edges[size] = spare;
    for (int c = 0; c < size; c++) {
      edges[c][cover] = edges[c][size];
    }
  }

  /** Replaces a constraint by one that changes at these rates along the edges. */
  void replace(int constraint, double[] rates) {
    double[] pivot = edges[constraint];
    double scale = 1 / rates[constraint];
    for (int j = 0; j < size; j++) {
      pivot[j] *= scale;
    }
    for (int c = 0; c < size; c++) {
      if (c != constraint && Math.abs(rates[c]) > NEGLIGIBLE) {
        addTo(edges[c], -rates[c], constraint);
      }
    }
  }

  /** Adds a multiple of an edge to a vector over the covers. */
  void addTo(double[] target, double factor, int constraint) {
    double[] edge = edges[constraint];
    for (int j = 0; j < size; j++) {
      target[j] += factor * edge[j];
    }
  }

  /** Returns the product of an edge and a vector over the covers. */
  double along(int constraint, double[] vector) {
    double[] edge = edges[constraint];
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += edge[j] * vector[j];
    }
    return sum;
  }
}
