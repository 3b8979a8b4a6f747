package io.github.ers.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.LineSegment;

/**
 * Walks around circles and reports the discs entered and left and the arcs in between. A circle
 * that meets k others takes O(k log k). One walk serves one thread.
 */
public final class CircleWalk {
  /** What lies past the end of an arc. */
  public enum Beyond {
    /** An arc within some of this one's discs and no others. */
    SHALLOWER,
    /** An arc within a disc that this one is not in. */
    DEEPER,
    /** The area's border, or nothing but the arc itself. */
    BORDER
  }

  /** Follows a walk. Every disc that is entered is left again before the walk of a circle ends. */
  public interface Visitor {
    void enter(int disc);

    void leave(int disc);

    /** Reports an arc that lies within just the discs now entered. */
    void arc(int disc, double from, double to, Beyond before, Beyond after);
  }

  /**
   * An event is its bearing in 42 bits above its index, so that sorting plain longs orders events.
   */
  private static final int INDEX_BITS = 20;

  private static final double TICKS_PER_UNIT = 0x1p40;
  private static final long TICKS_PER_TURN = (long) (Bearing.TURN * TICKS_PER_UNIT);

  /**
   * Events this close are one, since rounding decides their order: 2e-12 radii, far below the
   * growth.
   */
  private static final long SAME_PLACE = 2;

  /** A crossing this far past an edge's end still counts; one too many only splits an arc. */
  private static final double EDGE_SLACK = 1e-12;

  private static final int BORDER = Integer.MIN_VALUE;

  private final Discs discs;
  private final Region region;
  private long[] events = new long[64];

  /** By event index: the disc entered, the complement of the disc left, or BORDER. */
  private int[] subjects = new int[64];

  private int eventCount;
  private boolean meetsBorder;

  /** The discs that contain the circle's point at bearing 0. */
  private final List<Integer> atStart = new ArrayList<>();

  public CircleWalk(Discs discs, Region region) {
    this.discs = discs;
    this.region = region;
  }

  public void walk(int disc, Visitor visitor) {
    eventCount = 0;
    meetsBorder = false;
    atStart.clear();
    region.edgesNear(discs.box(disc), edge -> crossEdge(disc, edge));
    if (!meetsBorder && !isInside(disc, 0)) {
      return;
    }
    discs.near(discs.box(disc), other -> crossCircle(disc, other));
    Arrays.sort(events, 0, eventCount);
    atStart.forEach(visitor::enter);
    if (eventCount == 0) {
      visitor.arc(disc, 0, Bearing.TURN, Beyond.BORDER, Beyond.BORDER);
    } else {
      visitArcs(disc, visitor);
    }
    atStart.forEach(visitor::leave);
  }

  private void visitArcs(int disc, Visitor visitor) {
    boolean inside = !meetsBorder || isInsideAfter(disc, borderBefore(0));
    for (int i = 0; i < eventCount; i++) {
      int subject = subject(i);
      if (subject == BORDER) {
        inside = isInsideAfter(disc, i);
      } else if (subject >= 0) {
        visitor.enter(subject);
      } else {
        visitor.leave(~subject);
      }
      if (inside && tick(i + 1) - tick(i) > SAME_PLACE) {
        visitor.arc(
            disc,
            tick(i) / TICKS_PER_UNIT,
            tick(i + 1) / TICKS_PER_UNIT,
            beyond(i, -1),
            beyond(i + 1, 1));
      }
    }
  }

  /** Tells what passing the events at one place leads to, going backwards (-1) or forwards (1). */
  private Beyond beyond(int first, int direction) {
    Beyond beyond = Beyond.SHALLOWER;
    int i = first;
    do {
      if (subject(i) == BORDER) {
        return Beyond.BORDER;
      }
      if ((subject(i) >= 0) == (direction > 0)) {
        beyond = Beyond.DEEPER;
      }
      i += direction;
    } while (Math.abs(tick(i) - tick(i - direction)) <= SAME_PLACE);
    return beyond;
  }

  private int borderBefore(int event) {
    int i = event - 1;
    while (subject(i) != BORDER) {
      i--;
    }
    return i;
  }

  /**
   * Tests the stretch up to the next border at its middle, which is safe at corners and tangents.
   */
  private boolean isInsideAfter(int disc, int borderEvent) {
    int next = borderEvent + 1;
    while (subject(next) != BORDER) {
      next++;
    }
    return isInside(disc, (tick(borderEvent) + tick(next)) / 2.0 / TICKS_PER_UNIT + Bearing.TURN);
  }

  private boolean isInside(int disc, double bearing) {
    double radius = discs.radius[disc];
    return region.contains(
        discs.x[disc] + radius * Bearing.x(bearing), discs.y[disc] + radius * Bearing.y(bearing));
  }

  /** Returns the place of a sorted event, counting on through earlier and later turns. */
  private long tick(int i) {
    if (i >= 0 && i < eventCount) {
      return events[i] >>> INDEX_BITS;
    }
    return tick(Math.floorMod(i, eventCount)) + Math.floorDiv(i, eventCount) * TICKS_PER_TURN;
  }

  private int subject(int i) {
    long event = events[i >= 0 && i < eventCount ? i : Math.floorMod(i, eventCount)];
    return subjects[(int) (event & ((1 << INDEX_BITS) - 1))];
  }

  private void crossCircle(int disc, int other) {
    double dx = discs.x[other] - discs.x[disc];
    double dy = discs.y[other] - discs.y[disc];
    double own = discs.radius[disc];
    double theirs = discs.radius[other];
    double distance = Math.sqrt(dx * dx + dy * dy);
    if (other == disc || distance >= own + theirs || distance <= own - theirs) {
      return;
    }
    double along = (distance + (own - theirs) * (own + theirs) / distance) / 2;
    double across = Math.sqrt((own - along) * (own + along));
    if (!(across > 0)) {
      if (along < 0) {
        atStart.add(other);
      }
      return;
    }
    long enter = addEvent(along * dx + across * dy, along * dy - across * dx, other);
    long leave = addEvent(along * dx - across * dy, along * dy + across * dx, ~other);
    if (enter > leave) {
      atStart.add(other);
    }
  }

  private void crossEdge(int disc, LineSegment edge) {
    double length = edge.getLength();
    double ux = (edge.p1.x - edge.p0.x) / length;
    double uy = (edge.p1.y - edge.p0.y) / length;
    double ax = edge.p0.x - discs.x[disc];
    double ay = edge.p0.y - discs.y[disc];
    double radius = discs.radius[disc];
    double foot = -(ax * ux + ay * uy);
    double off = ax * uy - ay * ux;
    if (Math.abs(off) > radius) {
      return;
    }
    double half = Math.sqrt((radius - off) * (radius + off));
    double slack = EDGE_SLACK * (length + radius);
    for (double along : new double[] {-half, half}) {
      if (foot + along >= -slack && foot + along <= length + slack) {
        addEvent(off * uy + along * ux, along * uy - off * ux, BORDER);
        meetsBorder = true;
      }
    }
  }

  private long addEvent(double x, double y, int subject) {
    if (eventCount == events.length) {
      events = Arrays.copyOf(events, 2 * eventCount);
      subjects = Arrays.copyOf(subjects, 2 * eventCount);
    }
    long tick = Math.min(TICKS_PER_TURN - 1, (long) (Bearing.of(x, y) * TICKS_PER_UNIT));
    subjects[eventCount] = subject;
    events[eventCount] = (tick << INDEX_BITS) | eventCount;
    return events[eventCount++];
  }
}
