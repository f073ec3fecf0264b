package org.coppice.launcher.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.coppice.cluster.engine.Block;
import org.coppice.cluster.engine.Engine;
import org.coppice.cluster.engine.Runner;
import org.coppice.launcher.Installation;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Spark as an engine: a program is a map over partitions, and then a shuffle that sorts. */
final class SparkEngine implements Engine {
  private static final long POLL_MILLIS = 100;

  private record Sorted(JavaRDD<Block> blocks) implements Shuffle {}

  private record Place(int partition, long order) implements Serializable, Comparable<Place> {
    @Override
    public int compareTo(Place other) {
      return Long.compare(order, other.order);
    }
  }

  private record Within(int from, int to) implements scala.Function1<Object, Object>, Serializable {
    @Override
    public Object apply(Object partition) {
      return (int) partition >= from && (int) partition < to;
    }
  }

  private static final class ByPlace extends Partitioner {
    private final int partitions;

    ByPlace(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object key) {
      return ((Place) key).partition();
    }
  }

  private final JavaSparkContext spark;
  private final String framework;
  private final Path published;
  private final UsageListener listener = new UsageListener();
  private PublishedFiles files;
  private long jobs;
  private volatile @Nullable OutOfMemoryError fatal;

  /** Sends the installation to the executors, which then start this framework. */
  SparkEngine(JavaSparkContext spark, String framework, Installation installation, Path scratch)
      throws IOException {
    this.spark = spark;
    this.framework = framework;
    this.published = Files.createTempDirectory(scratch, "published");
    this.files = PublishedFiles.serve(spark, published);
    spark.sc().addSparkListener(listener);
    // If Spark's thread runs out of memory as it fetches a result, the job would never end.
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          if (failure instanceof OutOfMemoryError error) {
            fatal = error;
          } else {
            failure.printStackTrace();
          }
        });
    if (!spark.isLocal()) {
      // An executor ignores the manifest's class path. What spark-submit has sent is skipped.
      for (String jar :
          List.of("coppice.jar", "frameworks/osgi.core.jar", "spark/coppice-engine.jar")) {
        spark.addJar(installation.home().resolve(jar).toUri().toString());
      }
      spark.addFile(ExecutorFramework.pack(installation, framework, scratch).toUri().toString());
    }
  }

  @Override
  public int cores() {
    return spark.defaultParallelism();
  }

  @Override
  public void publish(Path file) throws IOException {
    Files.move(file, published.resolve(file.getFileName()));
  }

  @Override
  public void withdraw(String name) throws IOException {
    Files.delete(published.resolve(name));
    files = files.without(name);
  }

  @Override
  public Shuffle shuffle(byte[] program, int partitions, List<Slice> inputs, int outputs) {
    String name = framework;
    PublishedFiles served = files;
    JavaRDD<Block> input =
        inputs.stream()
            .map(SparkEngine::blocks)
            .reduce((some, more) -> some.zipPartitions(more, Merged::new))
            .orElseGet(() -> spark.parallelize(List.of(), partitions));
    return new Sorted(
        input
            .mapPartitionsWithIndex(
                (partition, blocks) ->
                    ExecutorFramework.run(name, served, program, partition, blocks),
                false)
            .mapToPair(
                block -> new Tuple2<>(new Place(block.partition(), block.order()), block.bytes()))
            .repartitionAndSortWithinPartitions(new ByPlace(outputs))
            .map(pair -> new Block(pair._1().partition(), pair._1().order(), pair._2())));
  }

  @Override
  public List<Block> collect(String label, Slice slice, Runnable waiting) throws IOException {
    if (spark.sc().isStopped()) {
      throw new IOException(
          "Spark has ended the application; see the master's log, and train again");
    }
    spark.setJobDescription(label);
    JavaFutureAction<List<Block>> job = blocks(slice).collectAsync();
    jobs++;
    try {
      while (true) {
        try {
          List<Block> blocks = job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          listener.awaitJobs(jobs);
          return blocks;
        } catch (TimeoutException e) {
          OutOfMemoryError error = fatal;
          if (error != null) {
            throw error;
          }
          waiting.run();
        }
      }
    } catch (ExecutionException e) {
      throw new IOException(explain(label, e), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      job.cancel(true);
    }
  }

  @Override
  public Usage usage() {
    return listener.usage();
  }

  @Override
  public void close() {
    spark.close();
  }

  private static JavaRDD<Block> blocks(Slice slice) {
    JavaRDD<Block> all = ((Sorted) slice.shuffle()).blocks();
    return all.wrapRDD(
        PartitionPruningRDD.create(
            all.rdd(), new Within(slice.first(), slice.first() + slice.count())));
  }

  private static String explain(String label, Exception failure) {
    Throwable root = root(failure);
    return root instanceof Runner.Failure
        ? String.valueOf(root.getMessage())
        : "Spark gave up "
            + label
            + " ("
            + reason(failure)
            + "); see the executors' logs, and if they ran out of memory, raise spark.executor.memory";
  }

  /** The first line of the innermost cause. */
  static String reason(Throwable failure) {
    Throwable root = root(failure);
    return Objects.requireNonNullElse(root.getMessage(), root.toString())
        .lines()
        .findFirst()
        .orElse("");
  }

  private static Throwable root(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure : root(cause);
  }
}
