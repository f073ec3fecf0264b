package org.coppice.align;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shard;
import org.coppice.core.flow.Records;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/**
 * Builds a {@link WordPairTable} from the blocks of a corpus. Each block sends its own sums for a
 * row to the row's bucket, where they are added in the blocks' order.
 *
 * @param rows the number of rows
 * @param columns one more than the highest target in any row
 */
record RowSums(Buckets buckets, int rows, int columns) implements Serializable {
  /** Turns a row's sums into the table's numbers. */
  interface Finish extends WordPairTable.Filler, Serializable {}

  /** Sums of {@link SoftLinks} are whole numbers of this, and so pack small. */
  private static final double UNIT = 1.0 / 1024;

  private static final int ANY_NUMBER = 0;

  /** One block's sums. Its rows must come in ascending order. */
  final class Part {
    private final Shard block;
    private final WordPairTable.Row row;
    private final Packer[] parcels = Records.parcelsFor(buckets);

    private Part(Shard block) {
      this.block = block;
      this.row = scratch(block);
    }

    /** Adds so many rows, which the filler numbers from 0. */
    void add(int first, int count, WordPairTable.Filler filler) {
      for (int source = 0; source < count; source++) {
        filler.fill(source, row);
        if (row.size() > 0) {
          Packer out = parcels[(first + source) % parcels.length];
          out.number(first + source);
          out.number(row.size());
          row.replace(
              (target, sum) -> {
                pack(target, sum, out);
                return 0;
              });
        }
      }
    }

    void send() {
      Records.send(block, buckets, parcels);
    }
  }

  Part part(Shard block) {
    return new Part(block);
  }

  /** The table, once every block has sent its part. */
  WordPairTable table(Dataflow flow, String label, Finish finish) throws IOException {
    int[][] all = new int[rows][];
    flow.run(
        Pass.of(label, buckets.shards()).reading(buckets),
        bucket -> sum(bucket, finish),
        (bucket, own) -> {
          for (int i = 0; i < own.length; i++) {
            all[bucket + i * buckets.count()] = own[i];
          }
        });
    flow.discard(buckets);
    return new WordPairTable(all);
  }

  private int[][] sum(Shard bucket, Finish finish) {
    WordPairTable.Row row = scratch(bucket);
    List<Unpacker> parts =
        Records.receive(bucket, buckets).stream().map(Records.Parcel::content).toList();
    int[] nextRows = parts.stream().mapToInt(Unpacker::number).toArray();
    List<int[]> own = new ArrayList<>();
    for (int source = bucket.index(); source < rows; source += buckets.count()) {
      for (int part = 0; part < nextRows.length; part++) {
        if (nextRows[part] == source) {
          Unpacker in = parts.get(part);
          for (int left = in.number(); left > 0; left--) {
            int target = in.number();
            int units = in.number();
            row.add(target, units == ANY_NUMBER ? in.float64() : units * UNIT);
          }
          nextRows[part] = in.hasMore() ? in.number() : rows;
        }
      }
      finish.fill(source, row);
      own.add(row.drain());
    }
    return own.toArray(int[][]::new);
  }

  private WordPairTable.Row scratch(Shard shard) {
    return shard.reuse(WordPairTable.Row.class, () -> new WordPairTable.Row(columns));
  }

  private static void pack(int target, double sum, Packer out) {
    int units = (int) (sum / UNIT);
    out.number(target);
    if (units * UNIT == sum) {
      out.number(units);
    } else {
      out.number(ANY_NUMBER);
      out.float64(sum);
    }
  }
}
