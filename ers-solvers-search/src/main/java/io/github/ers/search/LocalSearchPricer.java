package io.github.ers.search;

import java.util.ArrayList;
import io.github.ers.coverage.Cover;
import io.github.ers.coverage.Coverage;
import java.util.List;
import io.github.ers.run.Parallel;
import io.github.ers.pricing.Pricer;
import io.github.ers.pricing.PricingResult;
import java.util.stream.Stream;
/**
 * Finds light covers by local search from some of the request's starts, and proves nothing. Its work
 * is counted in steps, so that one thread and one seed give one result.
 */
public final class LocalSearchPricer implements Pricer {
  /** Column generation does best with a few columns from different starts each round. */
  private static final int SEARCHES = Integer.getInteger("searches", 8);

  @Override
  public Session open(Coverage coverage, long seed, int threads) {
    Dice dice = new Dice(seed);
    List<CoverSearch> searches =
        Stream.<CoverSearch>generate(() -> new RowWeighting(coverage, dice.next())).limit(Math.min(threads, SEARCHES)).toList();
    return request -> {
      List<Cover> known = request.starts().isEmpty() ? List.of(Cover.of()) : request.starts();
      List<Cover> starts = Stream.generate(() -> known.get(dice.below(known.size()))).limit(SEARCHES).toList();
      List<List<Cover>> found = Stream.<List<Cover>>generate(ArrayList::new).limit(searches.size()).toList();
      Parallel.run(searches.size(), thread -> {
        for (int k = thread; k < SEARCHES && (k == 0 || !request.deadline().shouldStop()); k += searches.size()) {
          searches.get(thread).search(request, starts.get(k), found.get(thread));
        }
      });
      return PricingResult.of(request, found.stream().flatMap(List::stream).toList(), 0);
    };
  }
}
