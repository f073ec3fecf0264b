package org.coppice.cluster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Engine;
import org.coppice.cluster.engine.Runner;

/**
 * An engine in memory that takes every liberty that Spark may: it runs each partition twice, on
 * another executor each time, keeps either output, and delivers blocks of equal order at random.
 */
final class WaywardEngine implements Engine, Runner.Host {
  static final Codec CODEC =
      new Codec(
          new Codec.Classes() {
            @Override
            public String homeOf(Class<?> type) {
              return type.getName().startsWith("org.coppice") ? "test" : "";
            }

            @Override
            public Class<?> load(String home, String name) throws ClassNotFoundException {
              return getClass().getClassLoader().loadClass(name);
            }
          });

  private record Made(List<Block> blocks) implements Shuffle {}

  private final Path folder;
  private final int cores;
  private final Set<String> withdrawn = new HashSet<>();
  private final Random random = new Random(1);
  private final List<Runner> executors =
      Stream.<Runner>generate(() -> new ExecutorRunner(CODEC, kind -> kind)).limit(2).toList();

  WaywardEngine(Path folder, int cores) {
    this.folder = folder;
    this.cores = cores;
  }

  @Override
  public int cores() {
    return cores;
  }

  @Override
  public void publish(Path file) throws IOException {
    Files.move(file, folder.resolve(file.getFileName()));
  }

  @Override
  public void withdraw(String name) throws IOException {
    Files.delete(folder.resolve(name));
    withdrawn.add(name);
  }

  @Override
  public Shuffle shuffle(byte[] program, int partitions, List<Slice> inputs, int outputs) {
    List<Block> made = new ArrayList<>();
    for (int partition = 0; partition < partitions; partition++) {
      int kept = random.nextInt(executors.size());
      for (int attempt = 0; attempt < executors.size(); attempt++) {
        Iterator<Block> blocks =
            executors
                .get(attempt)
                .run(program, partition, read(inputs, partition).iterator(), this);
        blocks.forEachRemaining((attempt == kept ? made : new ArrayList<Block>())::add);
      }
    }
    return new Made(made);
  }

  @Override
  public List<Block> collect(String label, Slice slice, Runnable waiting) {
    List<Block> blocks =
        IntStream.range(0, slice.count())
            .boxed()
            .flatMap(partition -> read(List.of(slice), partition).stream())
            .toList();
    if (blocks.stream().filter(block -> Program.minor(block) == 0).count() > 1) {
      throw new AssertionError("the driver holds the files of several shards at once");
    }
    return blocks;
  }

  private List<Block> read(List<Slice> slices, int partition) {
    List<Block> blocks = new ArrayList<>();
    for (Slice slice : slices) {
      ((Made) slice.shuffle())
          .blocks().stream()
              .filter(block -> block.partition() == slice.first() + partition)
              .forEach(blocks::add);
    }
    Collections.shuffle(blocks, random);
    blocks.sort(Comparator.comparingLong(Block::order));
    return blocks;
  }

  @Override
  public Usage usage() {
    return new Usage(0, 0, 0);
  }

  @Override
  public void close() {}

  @Override
  public InputStream open(String name) throws IOException {
    return Files.newInputStream(folder.resolve(name));
  }

  @Override
  public Set<String> withdrawn() {
    return withdrawn;
  }

  @Override
  public Path scratch() {
    return folder;
  }

  @Override
  public boolean isKilled() {
    return false;
  }
}
