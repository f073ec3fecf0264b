package org.coppice.stages;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.model.folder.PairCodec;

/** Pairs of text in a scratch file, to be read several times without filling the heap. */
final class PairSpool implements Consumer<TextPair>, Iterable<TextPair>, Closeable {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final DataOutputStream out;
  private final List<Closeable> readers = new CopyOnWriteArrayList<>();
  private int size;

  PairSpool(Path file) throws IOException {
    this.file = file;
    this.out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file), BUFFER));
  }

  int size() {
    return size;
  }

  @Override
  public void accept(TextPair pair) {
    try {
      byte[] bytes = PairCodec.encode(pair);
      out.writeInt(bytes.length);
      out.write(bytes);
      size++;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Iterable<String> side(Function<TextPair, String> side) {
    return () -> stream().map(side).iterator();
  }

  @Override
  public Iterator<TextPair> iterator() {
    return stream().iterator();
  }

  Stream<TextPair> stream() {
    try {
      out.flush();
      var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), BUFFER));
      readers.add(in);
      return IntStream.range(0, size).mapToObj(index -> read(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TextPair read(DataInputStream in) {
    try {
      byte[] bytes = new byte[in.readInt()];
      in.readFully(bytes);
      return PairCodec.decode(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      for (Closeable reader : readers) {
        reader.close();
      }
    }
  }
}
