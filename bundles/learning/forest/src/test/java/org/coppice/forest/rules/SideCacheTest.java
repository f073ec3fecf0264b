package org.coppice.forest.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.junit.jupiter.api.Test;

class SideCacheTest {
  private static final Rule RULE =
      Rule.unscored(Rule.Kind.EXTRACTED, new int[] {5}, new int[] {6}, Links.NONE);
  private static final long CAPACITY = 1_000_000;

  @Test
  void largeSidesStayWithinTheCapacityAndOneInUseIsKept() {
    Random random = new Random(1);
    SideCache<RivalRules> cache = new SideCache<>(100_000, CAPACITY);
    RivalRules wanted = side(random.nextLong(), 200);
    cache.put(wanted);
    List<RivalRules> all = new ArrayList<>(List.of(wanted));

    for (int i = 0; i < 5000; i++) {
      assertThat(cache.get(wanted.source)).isSameAs(wanted);
      all.add(side(random.nextLong(), 1 + random.nextInt(100)));
      cache.put(all.get(i + 1));
    }

    all.removeIf(side -> cache.get(side.source) == null);
    assertThat(all.stream().mapToLong(side -> side.bytes).sum()).isBetween(CAPACITY / 2, CAPACITY);
  }

  private static RivalRules side(long source, int rules) {
    return new RivalRules(source, Collections.nCopies(rules, RULE), null, 0);
  }
}
