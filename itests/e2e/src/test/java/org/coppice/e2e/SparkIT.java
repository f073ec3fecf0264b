package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.coppice.e2e.gated.GatedStore;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** {@code train --spark}, against a local run of the same pipeline with two plug-ins. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SparkIT {
  private static final String PIPELINE =
      """
      stages:
        - align: {use: hmm, lexical-rounds: 1, rounds: 2}
        - extract: {use: hiero, store: gated}
        - lm: {use: kneser-ney, order: 3}
        - learn: {use: clipped, shards: 2, mixes: 2, epochs: 2, sample: 300, folds: 2, tuner: none, features: word-pairs}
      """;

  /** Without a dev set, the learned weights are always the ones that are saved. */
  private static final String TRAIN = "train --pipeline spark.yaml --set tokenize.hold-out=0 ";

  private static final String FILES = "--source train.de --target train.en ";

  private final Path folder;
  private final Coppice coppice;
  private final Outcome unreachable;
  private final Path spark;
  private final String localRules;

  SparkIT(@TempDir Path folder) throws IOException {
    this.folder = folder;
    Path deploy = Files.createDirectory(folder.resolve("deploy"));
    Files.copy(Jars.exampleLearner(), deploy.resolve("clipped.jar"));
    Files.writeString(deploy.resolve("com.example.learner.ClippedLearner.cfg"), "rate = 0.25");
    Jars.gatedStore(deploy.resolve("gated.jar"));
    Files.writeString(folder.resolve("spark.yaml"), PIPELINE);
    for (String name : List.of("train.de", "train.en")) {
      Files.copy(Coppice.home().resolve("samples/demo").resolve(name), folder.resolve(name));
    }
    this.coppice =
        Coppice.in(folder)
            .env("COPPICE_DEPLOY", deploy)
            .env("SPARK_LOCAL_IP", "127.0.0.1")
            .env("SPARK_HOME", "")
            .env("XDG_CACHE_HOME", folder);
    run(coppice, TRAIN + FILES + "--model local").succeeded();
    assertThat(folder.resolve("coppice")).as("Spark's jars, after a run without it").doesNotExist();
    this.localRules = rules("local");
    // This first run with Spark also fetches it.
    this.unreachable =
        run(coppice, TRAIN + FILES + "--model never --spark spark://127.0.0.1:" + closedPort());
    this.spark = only(folder.resolve("coppice"), "spark-");
  }

  @Test
  void anUnreachableMasterIsNamedAndLeavesNoModel() {
    unreachable.failed(1, "cannot reach the Spark master spark://127.0.0.1:", "check the address");
    assertThat(folder.resolve("never")).doesNotExist();
  }

  @Test
  void aWorkerThatIsKilledInMidStageChangesNothing() throws Exception {
    Path gate = Files.createDirectory(folder.resolve("gate"));
    Coppice driver =
        coppice
            .env("SPARK_HOME", spark)
            .env(
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -Xmx1g -Dspark.shuffle.io.retryWait=1s -Dspark.shuffle.io.maxRetries=1 -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1");
    Outcome training;
    try (var cluster =
        new StandaloneCluster(spark, Files.createDirectory(folder.resolve("cluster")))) {
      Map<String, String> environment = Map.of(GatedStore.GATE, gate.toString());
      String master = cluster.start(environment);
      var running =
          CompletableFuture.supplyAsync(
              () -> run(driver, TRAIN + FILES + "--model killed --spark " + master));
      try {
        cluster.kill(Long.parseLong(awaitWorkers(2, gate, running)[0]));
        // The other is held at the gate, so a newcomer must make all that was lost.
        cluster.addWorker(master, environment);
        awaitWorkers(3, gate, running);
      } finally {
        // Whatever happened, the driver must end before its cluster does, or it waits for good.
        Files.createFile(gate.resolve(GatedStore.OPEN));
        training = running.join();
      }
    }

    assertThat(training.succeeded().err())
        .contains("tasks retried", "bytes shuffled in learning")
        .containsPattern("sparse features [1-9]");
    assertSameTable("killed");
    assertSamePart("killed", "weights-default");
  }

  @Test
  void sparkSubmitRunsTheSameJarOnAFileSystemOfHadoops() throws IOException {
    List<Object> words = new ArrayList<>(StandaloneCluster.JVM_OPTIONS);
    words.addAll(
        List.of(
            "-cp",
            spark.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--conf",
            "spark.hadoop.fs.viewfs.mounttable.test.link./data=" + folder.toUri(),
            Coppice.home().resolve("coppice.jar")));
    String command =
        TRAIN
            + "--source viewfs://test/data/train.de --target=viewfs://test/data/train.en --model viewfs://test/data/submitted --spark local[2] --until extract";
    words.addAll(List.of(SmallModel.words(command)));
    // The address holds an older model, whose parts must go.
    run(coppice, TRAIN + "--source train.en --target train.de --model submitted --until tokenize")
        .succeeded();

    Outcome training = coppice.launcher(StandaloneCluster.JAVA).run(words.toArray()).succeeded();

    assertThat(training.err())
        .contains("bytes shuffled in aligning", "moved to viewfs://test/data/submitted");
    assertSameTable("submitted");
    assertSamePart("submitted", "corpus");
  }

  /** With so high an order, a short text has enough n-grams to be estimated in shards. */
  @Test
  void aLargeLanguageModelIsTheSameAsALocalRuns() throws IOException {
    Files.writeString(folder.resolve("long.en"), ("a b c ".repeat(500) + "\n").repeat(240));
    Files.writeString(folder.resolve("lm.yaml"), "stages:\n  - lm: {order: 210}\n");
    String train = "train --pipeline lm.yaml --monolingual long.en --until lm " + FILES;
    run(coppice, train + "--model lm-here").succeeded();

    Outcome training =
        run(coppice.env("SPARK_HOME", spark), train + "--model lm-there --spark local[2]");

    assertThat(training.succeeded().err()).contains("bytes shuffled");
    assertThat(only(folder.resolve("lm-there/parts"), "lm-").resolve("ngrams.bin"))
        .hasSameBinaryContentAs(only(folder.resolve("lm-here/parts"), "lm-").resolve("ngrams.bin"));
  }

  @Test
  void wrongCallsSayWhatToDo() {
    run(coppice.env("SPARK_HOME", folder), TRAIN + FILES + "--model never --spark local")
        .failed(1, "SPARK_HOME", "no folder jars");
    run(coppice, TRAIN + "--corpus file:/no/such.tsv --model never --spark local")
        .failed(1, "file:/no/such.tsv: no such file");
    assertThat(coppice.input(TRAIN + FILES + "--model never --spark local\n").run("shell").err())
        .contains("outside the shell");
  }

  /** The process ids of the workers that have come to the gate, once they are so many. */
  private static String[] awaitWorkers(int count, Path gate, CompletableFuture<Outcome> training)
      throws Exception {
    return StandaloneCluster.await(
        () -> {
          assertThat(training).as("training, before the gate is open").isNotDone();
          return Optional.of(gate.toFile().list()).filter(workers -> workers.length == count);
        });
  }

  private void assertSameTable(String model) throws IOException {
    assertSamePart(model, "links");
    assertSamePart(model, "aligner");
    assertThat(localRules.lines()).hasSizeGreaterThan(100_000);
    // AssertJ would print both tables.
    assertThat(rules(model).equals(localRules)).as("the rules are the local run's").isTrue();
  }

  private void assertSamePart(String model, String part) throws IOException {
    Path local = only(folder.resolve("local/parts"), part + "-");
    Path other = only(folder.resolve(model).resolve("parts"), part + "-");
    assertThat(other.toFile().list()).isNotEmpty().containsExactlyInAnyOrder(local.toFile().list());
    for (String file : local.toFile().list()) {
      assertThat(other.resolve(file)).hasSameBinaryContentAs(local.resolve(file));
    }
  }

  private String rules(String model) {
    return run(coppice, "rules export --added-rules --model " + model).succeeded().out();
  }

  private static Path only(Path folder, String prefix) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found =
          entries.filter(entry -> entry.getFileName().toString().startsWith(prefix)).toList();
      assertThat(found).as("%s in %s", prefix, folder).hasSize(1);
      return found.get(0);
    }
  }

  private static int closedPort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private static Outcome run(Coppice coppice, String command) {
    return coppice.run(SmallModel.words(command));
  }
}
