package org.coppice.core.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Shard;
import org.coppice.core.spill.Packer;
import org.coppice.core.spill.Unpacker;

/** Packed records in buckets: loose ones, and parcels whose order is fixed by their senders. */
public final class Records {
  /** What one sender packed for one bucket. */
  public record Parcel(int sender, Unpacker content) {}

  private Records() {}

  /** Writes whole records, which show by themselves where they end. */
  public static void write(Shard shard, Buckets buckets, int bucket, Packer records) {
    shard.write(buckets, bucket, records.array(), 0, records.size());
  }

  /** Has a reader take each of the shard's records in turn, in no fixed order. */
  public static void read(Shard shard, Buckets buckets, Consumer<Unpacker> reader) {
    Unpacker in = new Unpacker();
    shard.read(
        buckets,
        (bytes, offset, length) -> {
          in.reset(bytes, offset, length);
          while (in.hasMore()) {
            reader.accept(in);
          }
        });
  }

  /** Sends a parcel in the shard's name, unless it is empty. A bucket takes one from each shard. */
  public static void send(Shard shard, Buckets buckets, int bucket, Packer content) {
    if (content.size() > 0) {
      Packer parcel = new Packer(content.size() + 16);
      parcel.number(shard.index());
      parcel.block(content);
      write(shard, buckets, bucket, parcel);
    }
  }

  /** Sends each bucket the parcel at its index. */
  public static void send(Shard shard, Buckets buckets, Packer[] contents) {
    for (int bucket = 0; bucket < contents.length; bucket++) {
      send(shard, buckets, bucket, contents[bucket]);
    }
  }

  /** An empty parcel for each bucket. */
  public static Packer[] parcelsFor(Buckets buckets) {
    return Stream.generate(Packer::new).limit(buckets.count()).toArray(Packer[]::new);
  }

  /** The shard's parcels, in the order of their senders, so that sums come out the same. */
  public static List<Parcel> receive(Shard shard, Buckets buckets) {
    List<Parcel> parcels = new ArrayList<>();
    read(
        shard,
        buckets,
        in -> {
          int sender = in.number();
          int length = in.number();
          byte[] content = Arrays.copyOfRange(in.array(), in.position(), in.position() + length);
          parcels.add(new Parcel(sender, new Unpacker().reset(content, 0, length)));
          in.skip(length);
        });
    parcels.sort(Comparator.comparingInt(Parcel::sender));
    return parcels;
  }

  /** The content of the shard's one parcel, which is empty if none was sent. */
  public static Unpacker receiveOne(Shard shard, Buckets buckets) {
    List<Parcel> parcels = receive(shard, buckets);
    return parcels.isEmpty() ? new Unpacker() : parcels.get(0).content();
  }
}
