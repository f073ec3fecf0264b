package org.coppice.core.spill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class KeyCountsTest {
  @Test
  void packedNumbersRoundTripAndSortAsNumbers() {
    byte[] previous = {};
    for (int bit = 0; bit < 31; bit++) {
      for (int value : new int[] {(1 << bit), (1 << bit) + (1 << bit) - 1}) {
        Packer packer = new Packer(0);
        packer.number(value);
        byte[] bytes = Arrays.copyOf(packer.array(), packer.size());
        assertThat(new Unpacker().reset(bytes, 0, bytes.length).number()).isEqualTo(value);
        assertThat(Arrays.compareUnsigned(previous, bytes)).isNotPositive();
        previous = bytes;
      }
    }
  }

  @Test
  void sumsAndSortsAsATreeMapDoes() {
    Random random = new Random(1);
    KeyCounts counts = new KeyCounts();
    for (int additions : new int[] {20_000, 0, 3, 700}) {
      counts.clear();
      SortedMap<byte[], Integer> expected = new TreeMap<>(Arrays::compareUnsigned);
      for (int i = 0; i < additions; i++) {
        byte[] key = new byte[1 + random.nextInt(20)];
        for (int k = 0; k < key.length - 1; k++) {
          key[k] = (byte) (random.nextBoolean() ? 1 : 200);
        }
        expected.merge(key, 1, Integer::sum);
        counts.add(key, 0, key.length, KeyCounts.fixed(0.25), 1);
      }
      assertThat(counts.size()).isEqualTo(expected.size());
      Iterator<Map.Entry<byte[], Integer>> entries = expected.entrySet().iterator();
      for (int index : counts.sorted()) {
        Map.Entry<byte[], Integer> entry = entries.next();
        int start = counts.start(index);
        assertThat(Arrays.copyOfRange(counts.bytes(), start, start + counts.length(index)))
            .isEqualTo(entry.getKey());
        assertThat(counts.sightings(index)).isEqualTo(entry.getValue());
        assertThat(counts.weight(index)).isEqualTo(entry.getValue() / 4.0);
      }
    }
  }
}
