package org.coppice.model.folder;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;

/** A pair with its usage and date, as bytes. The date is kept to the second. */
public final class PairCodec {
  private static final long NO_DATE = Long.MIN_VALUE;

  private PairCodec() {}

  /** Four strings in UTF-8, each after its length, and then the width and the date. */
  public static byte[] encode(TextPair pair) {
    List<byte[]> strings =
        Stream.of(pair.source(), pair.target(), pair.usage().context(), pair.usage().plural())
            .map(text -> text.getBytes(StandardCharsets.UTF_8))
            .toList();
    int size = strings.stream().mapToInt(bytes -> Integer.BYTES + bytes.length).sum();
    ByteBuffer out = ByteBuffer.allocate(size + Integer.BYTES + Long.BYTES);
    strings.forEach(bytes -> out.putInt(bytes.length).put(bytes));
    Instant date = pair.date();
    return out.putInt(pair.usage().width())
        .putLong(date == null ? NO_DATE : date.getEpochSecond())
        .array();
  }

  /** Reads what {@link #encode} wrote. */
  public static TextPair decode(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    String source = string(in);
    String target = string(in);
    Usage usage = new Usage(string(in), string(in), in.getInt());
    long date = in.getLong();
    return new TextPair(
        source, target, usage, date == NO_DATE ? null : Instant.ofEpochSecond(date));
  }

  private static String string(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }
}
