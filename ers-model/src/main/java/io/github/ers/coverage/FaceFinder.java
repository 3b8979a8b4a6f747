package io.github.ers.coverage;

import io.github.ers.geometry.Arc;
import io.github.ers.geometry.CircleWalk;
import io.github.ers.geometry.Discs;
import io.github.ers.instance.Instance;
import java.util.ArrayList;
import java.util.List;

/**
 * Follows circle walks and collects the faces that a cover must see. It keeps only a hash of each
 * face's sensors, so memory does not grow with their number.
 */
final class FaceFinder implements CircleWalk.Visitor {
  /** The face on one side of an arc, how many sensors see it, and a hash of which. */
  record Face(Arc arc, boolean inner, int depth, long hash) {
    /** Of two sightings of a face, keeps the one with the longer arc, for room to stand in. */
    Face or(Face later, Discs discs) {
      return later.arc.length(discs) > arc.length(discs) ? later : this;
    }
  }

  private static final int REMEMBERED = 1 << 14;

  final List<Face> faces = new ArrayList<>();

  /** Arcs whose outer face too few sensors see, where that is not to be ignored. */
  final List<Arc> holes = new ArrayList<>();

  private final Discs discs;
  private final Instance instance;
  private final boolean everyCrossing;

  /**
   * By the low bits of a hash: the index of the last such face. Neighbours are walked soon after
   * each other, so this catches most repeats.
   */
  private final int[] recent = new int[REMEMBERED];

  private int depth;
  private long hash;

  FaceFinder(Discs discs, Instance instance, boolean everyCrossing) {
    this.discs = discs;
    this.instance = instance;
    this.everyCrossing = everyCrossing;
  }

  @Override
  public void enter(int disc) {
    depth += discs.sensors(disc).length;
    hash += key(disc);
  }

  @Override
  public void leave(int disc) {
    depth -= discs.sensors(disc).length;
    hash -= key(disc);
  }

  @Override
  public void arc(
      int disc, double from, double to, CircleWalk.Beyond before, CircleWalk.Beyond after) {
    if (depth < instance.redundancy()) {
      Arc arc = new Arc(disc, from, to);
      if (!instance.ignoreHoles()) {
        holes.add(arc);
        return;
      }
      add(new Face(arc, true, depth + discs.sensors(disc).length, hash + key(disc)));
      if (depth > 0) {
        add(new Face(arc, false, depth, hash));
      }
    } else if (isWanted(before, after)) {
      add(new Face(new Arc(disc, from, to), false, depth, hash));
    }
  }

  private void add(Face face) {
    int key = (int) face.hash() & (REMEMBERED - 1);
    int index = recent[key];
    if (!everyCrossing && index < faces.size() && faces.get(index).hash() == face.hash()) {
      faces.set(index, faces.get(index).or(face, discs));
    } else {
      recent[key] = faces.size();
      faces.add(face);
    }
  }

  /**
   * The face outside both circles of a crossing has one arc that starts there, so such arcs stand
   * for the paper's points. Only an arc with no shallower neighbour can bound a face that matters.
   */
  private boolean isWanted(CircleWalk.Beyond before, CircleWalk.Beyond after) {
    return everyCrossing
        ? before != CircleWalk.Beyond.SHALLOWER || after == CircleWalk.Beyond.BORDER
        : before != CircleWalk.Beyond.SHALLOWER && after != CircleWalk.Beyond.SHALLOWER;
  }

  /** Mixes a disc's index into 64 bits (the SplitMix64 finaliser). */
  private static long key(int disc) {
    long z = (disc + 1L) * 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
