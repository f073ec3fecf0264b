package org.coppice.core.grammar;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Work;
import org.coppice.api.grammar.Rule;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.spill.HashSums;
import org.coppice.core.spill.KeyCounts;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Spill;

/**
 * The total count of each target side, in mapped hash tables outside the heap. Only the sides that
 * several rules share are held, since any other's total is its rule's count. Sides are known by a
 * 64-bit hash: among 100 million, the chance that any two collide is 1 in 3,000.
 */
public final class TargetTotals implements Closeable {
  /**
   * What the rules with one target side add up to.
   *
   * @param count the sum of their counts, added rules aside
   * @param rules how many distinct rules have the side, added ones included
   */
  public record Total(double count, int rules) {}

  private static final int SLOT_BYTES = 16;
  private static final int COUNT_OFFSET = 8;
  private static final int RULES_OFFSET = 12;

  private final ToLongFunction<Rule> targetSide;
  private final HashSums sums;
  private final Spill tables;
  private final ByteBuffer[] mapped;

  TargetTotals(ToLongFunction<Rule> targetSide, int buckets, Work work) throws IOException {
    this.targetSide = targetSide;
    this.sums = new HashSums(work.scratch(), buckets, work.threads());
    this.tables = new Spill(work.scratch(), buckets);
    this.mapped = new ByteBuffer[buckets];
  }

  /** A hash of a rule's label and target side, in which gaps differ only by label, as in Moses. */
  public static long side(Rule rule) {
    long hash = HashCommon.mix(rule.label() + 1L);
    for (int symbol : rule.target()) {
      int code = Rule.isGap(symbol) ? ~rule.gapLabels()[Rule.gapIndex(symbol)] : symbol;
      hash = HashCommon.murmurHash3(hash + code);
    }
    return hash;
  }

  /** The total of a rule's target side. Thread-safe. */
  public Total of(Tally tally) {
    long hash = targetSide.applyAsLong(tally.body());
    ByteBuffer table = mapped[sums.bucket(hash)];
    int slot = slot(table, hash);
    int rules = table.getInt(slot + RULES_OFFSET);
    return rules == 0
        ? new Total(weight(tally), 1)
        : new Total(table.getFloat(slot + COUNT_OFFSET), rules);
  }

  void add(int thread, Tally tally) {
    sums.add(thread, targetSide.applyAsLong(tally.body()), weight(tally));
  }

  /** Ends the adding, and makes the totals readable. */
  void finish(Workers workers) throws IOException {
    sums.flush();
    List<KeyCounts> scratch = Stream.generate(KeyCounts::new).limit(workers.size()).toList();
    workers.forEach(
        mapped.length,
        (worker, bucket) -> {
          sums.sum(bucket, scratch.get(worker));
          tables.append(bucket, table(scratch.get(worker)));
        });
    sums.close();
    for (int bucket = 0; bucket < mapped.length; bucket++) {
      mapped[bucket] = tables.map(bucket);
    }
  }

  @Override
  public void close() throws IOException {
    try (tables) {
      sums.close();
    }
  }

  private static float weight(Tally tally) {
    return tally.added() ? 0 : tally.joint();
  }

  private static Packer table(KeyCounts sides) {
    int[] shared = IntStream.range(0, sides.size()).filter(i -> sides.sightings(i) > 1).toArray();
    ByteBuffer table = ByteBuffer.allocate((2 * shared.length + 1) * SLOT_BYTES);
    for (int side : shared) {
      long hash = sides.window(side, 0);
      int slot = slot(table, hash);
      table.putLong(slot, hash);
      table.putFloat(slot + COUNT_OFFSET, (float) sides.weight(side));
      table.putInt(slot + RULES_OFFSET, sides.sightings(side));
    }
    Packer packed = new Packer(table.capacity());
    packed.raw(table.array(), 0, table.capacity());
    return packed;
  }

  /** The offset of a hash's slot, or of the free one where it belongs. */
  private static int slot(ByteBuffer table, long hash) {
    int slots = table.capacity() / SLOT_BYTES;
    int slot = (int) (((hash & 0xFFFF_FFFFL) * slots) >>> Integer.SIZE) * SLOT_BYTES;
    while (table.getInt(slot + RULES_OFFSET) != 0 && table.getLong(slot) != hash) {
      slot = slot + SLOT_BYTES == table.capacity() ? 0 : slot + SLOT_BYTES;
    }
    return slot;
  }
}
