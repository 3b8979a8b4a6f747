package io.github.ers.ortools;

import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import io.github.ers.Deadline;
import io.github.ers.instance.Charger;
import io.github.ers.route.RouteCost;
import io.github.ers.route.Tours;
import io.github.ers.run.Watchdog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One routing model with a {@link RouteCost}. Closing it frees the native memory. */
final class RoutingSearch implements AutoCloseable {
  /** The cost of the starting tours in integer units: fine, yet far from overflow. */
  private static final double UNITS = 1e8;

  /** A limit on moves and not on time makes the search repeatable. */
  private static final int MOST_MOVES = 150;

  private static final int MOVES_PER_STOP = 4;
  private static final String ENERGY = "energy";

  private final Tours start;
  private final int[] nodes;
  private final int vehicles;
  private final double scale;
  private final RoutingIndexManager indexes;
  private final RoutingModel model;

  RoutingSearch(Tours start, double[] loads) {
    this.start = start;
    Charger charger = start.charger();
    RouteCost cost = RouteCost.of(start);
    nodes = IntStream.concat(IntStream.of(Tours.DEPOT), start.visited().stream()).toArray();
    vehicles = Math.min(charger.count(), Math.min(nodes.length - 1, start.stops().size() + 1));
    scale = UNITS / Math.max(cost.ofAll(start, loads), charger.budget());
    indexes = new RoutingIndexManager(nodes.length, vehicles, 0);
    model = new RoutingModel(indexes);
    model.setArcCostEvaluatorOfAllVehicles(
        matrix((from, to) -> cost.perDistance() * start.distance(from, to)));
    // For a single charger the shortest tour is also the one that overspends least.
    if (vehicles > 1) {
      int spent =
          matrix(
              (from, to) ->
                  charger.travelCost() * start.distance(from, to)
                      + (to == Tours.DEPOT ? 0 : loads[to] / charger.efficiency()));
      model.addDimension(spent, 0, Long.MAX_VALUE / RouteCost.FINE / vehicles, true, ENERGY);
      RoutingDimension energy = model.getMutableDimension(ENERGY);
      for (int vehicle = 0; vehicle < vehicles; vehicle++) {
        energy.setCumulVarSoftUpperBound(
            model.end(vehicle), Math.round(charger.budget() * scale), RouteCost.FINE);
      }
    }
  }

  private int matrix(ToDoubleBiFunction<Integer, Integer> leg) {
    long[][] values = new long[nodes.length][nodes.length];
    for (int from = 0; from < nodes.length; from++) {
      for (int to = 0; to < nodes.length; to++) {
        values[from][to] = Math.round(scale * leg.applyAsDouble(nodes[from], nodes[to]));
      }
    }
    return model.registerTransitMatrix(values);
  }

  Tours run(Deadline deadline) {
    RoutingSearchParameters parameters =
        main.defaultRoutingSearchParameters().toBuilder()
            .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
            .setSolutionLimit(Math.min(MOST_MOVES, MOVES_PER_STOP * nodes.length))
            .setTimeLimit(com.google.protobuf.Duration.newBuilder().setSeconds(patience()))
            .build();
    model.closeModelWithParameters(parameters);
    long[][] routes = new long[vehicles][0];
    for (int tour = 0; tour < start.stops().size(); tour++) {
      routes[tour] =
          Arrays.stream(start.stops().get(tour))
              .mapToLong(s -> indexes.nodeToIndex(Arrays.binarySearch(nodes, s)))
              .toArray();
    }
    Assignment first = model.readAssignmentFromRoutes(routes, true);
    return Watchdog.guard(
            deadline,
            model::CancelSearch,
            () -> Optional.ofNullable(model.solveFromAssignmentWithParameters(first, parameters)))
        .map(this::tours)
        .orElse(start);
  }

  /** Returns the seconds after which to give up on a search that finds no move to make. */
  private long patience() {
    return 1L + nodes.length / 10;
  }

  private Tours tours(Assignment solution) {
    List<int[]> tours = new ArrayList<>();
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      tours.add(
          LongStream.iterate(
                  model.start(vehicle),
                  at -> !model.isEnd(at),
                  at -> solution.value(model.nextVar(at)))
              .skip(1)
              .mapToInt(at -> nodes[indexes.indexToNode(at)])
              .toArray());
    }
    return start.with(tours);
  }

  @Override
  public void close() {
    model.delete();
    indexes.delete();
  }
}
