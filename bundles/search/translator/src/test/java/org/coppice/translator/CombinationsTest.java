package org.coppice.translator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CombinationsTest {
  @Test
  void findsTheSameTotalsAsListingEveryChoice() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<List<Integer>> lists = new ArrayList<>();
      List<Integer> totals = List.of(0);
      for (int left = random.nextInt(5); left > 0; left--) {
        List<Integer> list =
            random
                .ints(1 + random.nextInt(6), 0, 50)
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList();
        lists.add(list);
        totals = totals.stream().flatMap(total -> list.stream().map(item -> total + item)).toList();
      }
      int size = 1 + random.nextInt(20);
      assertThat(Combinations.best(lists, Integer::doubleValue, size))
          .extracting(choice -> choice.stream().mapToInt(Integer::intValue).sum())
          .isEqualTo(totals.stream().sorted(Comparator.reverseOrder()).limit(size).toList());
    }
  }
}
