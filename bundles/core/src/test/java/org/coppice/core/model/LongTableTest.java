package org.coppice.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongTableTest {
  private static final int IDS = 10_000;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void agreesWithAMapBeforeAndAfterSaving(long seed) throws IOException {
    Random random = new Random(seed);
    Map<Long, Long> expected = new HashMap<>(Map.of(0L, 7L));
    LongTable table = new LongTable();
    table.put(0, 7);
    change(table, expected, random);

    Queue<long[]> saved = new ArrayDeque<>();
    table.writeTo(values -> saved.add(values.clone()));
    LongTable copy = new LongTable();
    copy.readFrom(saved::remove);
    change(copy, expected, random);

    Map<Long, Long> listed = new HashMap<>();
    copy.forEach(listed::put);
    expected.values().removeIf(value -> value == 0);
    assertThat(listed).isEqualTo(expected);
  }

  private static void change(LongTable table, Map<Long, Long> expected, Random random) {
    for (int step = 0; step < IDS; step++) {
      long id = random.nextInt(-IDS, IDS);
      long value = random.nextInt(-3, 4);
      table.prefetch(new long[] {id}, 1);
      assertThat(table.get(id)).isEqualTo(expected.getOrDefault(id, 0L));
      table.put(id, value);
      expected.put(id, value);
    }
  }
}
