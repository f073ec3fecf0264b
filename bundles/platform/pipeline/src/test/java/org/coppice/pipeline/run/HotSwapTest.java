package org.coppice.pipeline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.pipeline.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stage of six batches, each of which appends its service's letter to a checkpoint. */
class HotSwapTest {
  private static final int BATCHES = 6;

  /** A kind of service that the platform has never heard of. */
  interface Scribe {
    char letter();
  }

  private final Scribe first = () -> 'a';
  private final Semaphore permits = new Semaphore(0);
  private final AtomicInteger arrivals = new AtomicInteger();
  private Bench bench;
  private Job job;

  @BeforeEach
  void runTwoBatches(@TempDir Path folder) throws Exception {
    bench = new Bench(folder);
    bench.registry.add(Scribe.class, "first", first).add(Scribe.class, "second", () -> 'b');
    bench.stage("write", new StagePlan().uses(Scribe.class, "first").makes("letters"), this::write);
    job = bench.start(bench.request("write"));
    permits.release(2);
    Bench.eventually(() -> arrivals.get() == 3);
  }

  private void write(StageContext context) throws IOException {
    Path checkpoint = context.checkpoints().resolve("letters");
    String letters = Files.exists(checkpoint) ? Files.readString(checkpoint) : "";
    try (Progress.Task task = context.work().progress().start("writing", BATCHES)) {
      task.advance(letters.length());
      while (letters.length() < BATCHES) {
        arrivals.incrementAndGet();
        permits.acquireUninterruptibly();
        try (Binding<Scribe> scribe = context.lease(Scribe.class)) {
          letters += scribe.settings().values().getOrDefault("ink", "" + scribe.get().letter());
        }
        Files.writeString(checkpoint, letters);
        task.advance(1);
      }
    }
    Bench.write(context, "letters", letters);
  }

  private String finish() throws Exception {
    permits.release(BATCHES);
    job.await();
    assertThat(bench.registry.openLeases()).isZero();
    return bench.published("letters");
  }

  private List<String> recordedEvents() throws IOException {
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      return model.history().get(0).events().stream()
          .map(e -> e.position() + " " + e.message())
          .toList();
    }
  }

  private void runInto(Job.State state) throws InterruptedException {
    permits.release();
    Bench.eventually(() -> job.status().state() == state);
  }

  @Test
  void aSwapTakesEffectAtTheNextBatchAndIsRecorded() throws Exception {
    job.swap("scribe", List.of("second"));
    assertThat(finish()).isEqualTo("aabbbb");
    assertThat(recordedEvents())
        .singleElement()
        .asString()
        .startsWith("writing: 2/6")
        .endsWith("from first to second");

    job = bench.start(bench.request("write"));
    assertThat(finish())
        .as("a swapped result is not passed off as the pipeline's")
        .isEqualTo("aaaaaa");
  }

  @Test
  void aSettingTakesEffectAtTheNextBatchAndItsResultIsNotReused() throws Exception {
    bench.registry.declare("first", "ink");
    job.swap(Map.of(), Settings.NONE.with("write.ink", "x"));
    assertThat(finish()).isEqualTo("aaxxxx");
    assertThat(recordedEvents()).containsExactly("writing: 2/6 scribe settings changed to ink=x");

    job = bench.start(bench.request("write"));
    assertThat(finish()).isEqualTo("aaaaaa");
  }

  @Test
  void aSwapWithAWrongSettingChangesNothing() throws Exception {
    bench.registry.declare("second", "ink");
    Map<String, List<String>> second = Map.of("scribe", List.of("second"));
    assertThatThrownBy(() -> job.swap(second, Settings.NONE.with("write.pen", "x")))
        .hasMessageEndingWith("cannot change write.pen while it runs; in write it can change ink");
    assertThatThrownBy(() -> job.swap(second, Settings.NONE.with("read.ink", "x")))
        .hasMessageEndingWith("those are write");
    assertThat(job.services()).containsExactly(Map.entry("scribe", List.of("first")));

    job.swap(second, Settings.NONE.with("write.ink", "y"));
    assertThat(finish()).isEqualTo("aayyyy");
    assertThat(job.services()).isEqualTo(second);
  }

  @Test
  void aBetterServiceOfTheSameNameTakesOver() throws Exception {
    bench.registry.add(Scribe.class, "first", () -> 'c', "2");
    assertThat(finish()).isEqualTo("aacccc");
    assertThat(recordedEvents()).singleElement().asString().endsWith("is now first 2");
  }

  @Test
  void waitsForAVanishedServiceAndHoldsNoLeaseOnIt() throws Exception {
    bench.registry.remove(first);
    runInto(Job.State.WAITING);
    assertThat(job.status().detail()).contains("waiting for", "'first'");
    assertThat(bench.registry.openLeases()).as("only the stage's").isEqualTo(1);
    bench.registry.add(Scribe.class, "first", () -> 'd');
    assertThat(finish()).isEqualTo("aadddd");
  }

  @Test
  void aSwapEndsTheWait() throws Exception {
    bench.registry.remove(first);
    runInto(Job.State.WAITING);
    job.swap("scribe", List.of("second"));
    assertThat(finish()).isEqualTo("aabbbb");
  }

  @Test
  void aServiceThatThrowsLosesNoFinishedBatch() throws Exception {
    Scribe broken =
        () -> {
          throw new IllegalStateException("no ink");
        };
    bench.registry.add(Scribe.class, "first", broken, "2");
    runInto(Job.State.FAILED);
    assertThat(job.status().detail()).contains("the stage write failed", "no ink");
    job.swap("scribe", List.of("second"));
    job.resume();
    assertThat(finish()).isEqualTo("aabbbb");
    assertThat(recordedEvents())
        .anyMatch(e -> e.endsWith("is now first 2"))
        .anyMatch(e -> e.contains("resumed"));
  }

  @Test
  void aServiceThatIsRemovedInMidCallCostsOnlyThatBatch() throws Exception {
    Scribe doomed =
        new Scribe() {
          @Override
          public char letter() {
            bench.registry.remove(this);
            throw new NoClassDefFoundError("gone");
          }
        };
    bench.registry.add(Scribe.class, "first", doomed, "2");
    assertThat(finish()).isEqualTo("aaaaaa");
  }

  @Test
  void resumingRecordsNoSwapAgain() throws Exception {
    Scribe broken =
        () -> {
          throw new IllegalStateException("no ink");
        };
    bench.registry.add(Scribe.class, "second", broken, "2");
    job.swap("scribe", List.of("second"));
    runInto(Job.State.FAILED);
    job.resume();
    runInto(Job.State.FAILED);
    bench.registry.remove(broken);
    job.resume();

    assertThat(finish()).isEqualTo("aabbbb");
    assertThat(recordedEvents()).filteredOn(event -> event.contains("swapped")).hasSize(1);
  }

  @Test
  void aHungServiceIsLeftBehindAndCannotTouchTheModelWhenItWakes() throws Exception {
    Semaphore hang = new Semaphore(0);
    AtomicReference<Thread> stuck = new AtomicReference<>();
    Scribe hanging =
        () -> {
          stuck.set(Thread.currentThread());
          hang.acquireUninterruptibly();
          throw new IllegalStateException("too late");
        };
    bench.registry.add(Scribe.class, "first", hanging, "2");
    permits.release();
    Bench.eventually(hang::hasQueuedThreads);

    job.cancel();
    assertThatThrownBy(job::await).hasMessageContaining("did not stop");
    assertThat(job.status().state()).isEqualTo(Job.State.CANCELLED);

    job.swap("scribe", List.of("second"));
    job.resume();
    permits.release(BATCHES);
    job.await();
    hang.release();
    stuck.get().join();
    assertThat(job.status().state()).isEqualTo(Job.State.DONE);
    assertThat(bench.published("letters")).isEqualTo("aabbbb");
  }

  @Test
  void aStageThatHasHandedItsChoiceToShardsRunsAgainAfterASwap() throws Exception {
    finish();
    Semaphore once = new Semaphore(0);
    bench.stage(
        "shards",
        new StagePlan().uses(Scribe.class, "first"),
        context -> {
          String name = context.chosen(Scribe.class).get(0);
          once.acquireUninterruptibly();
          Bench.write(context, "name", name);
        });
    job = bench.start(bench.request("shards"));
    Bench.eventually(once::hasQueuedThreads);
    job.swap("scribe", List.of("second"));
    once.release(2);
    job.await();
    assertThat(bench.published("name")).isEqualTo("second");
  }

  @Test
  void aPausedJobDoesNoWork() throws Exception {
    job.pause();
    permits.release(BATCHES);
    Thread.sleep(150);
    assertThat(job.status())
        .isEqualTo(new Job.Status(Job.State.PAUSED, "write", "writing: 2/6", ""));
    job.resume();
    assertThat(finish()).isEqualTo("aaaaaa");
  }

  @Test
  void aCancelledJobPublishesNothingAndGoesOnFromItsCheckpoint() throws Exception {
    job.cancel();
    runInto(Job.State.CANCELLED);
    assertThatThrownBy(() -> bench.models.open(bench.model))
        .hasMessageContaining("has not finished");
    bench.registry.add(Scribe.class, "first", () -> 'e', "2");
    job = bench.start(bench.request("write"));
    assertThat(finish()).isEqualTo("aaeeee");
  }

  @Test
  void refusesASecondWriterAndAWrongSwap() throws Exception {
    assertThatThrownBy(() -> bench.start(bench.request("write")))
        .hasMessageContaining("another run is writing");
    assertThatThrownBy(() -> job.swap("learner", List.of("sgd")))
        .hasMessageContaining("uses no learner");
    assertThatThrownBy(() -> job.swap("scribe", List.of("third")))
        .hasMessageContaining("choose from first, second");
    assertThat(finish()).isEqualTo("aaaaaa");
  }

  @Test
  void aStageOfOneBatchRunsAgainAfterASwap() throws Exception {
    finish();
    Semaphore once = new Semaphore(0);
    bench.stage(
        "once",
        new StagePlan().uses(Scribe.class, "first"),
        context -> {
          char letter = context.lease(Scribe.class).get().letter();
          once.acquireUninterruptibly();
          Bench.write(context, "letter", String.valueOf(letter));
        });
    job = bench.start(bench.request("once"));
    Bench.eventually(once::hasQueuedThreads);
    job.swap("scribe", List.of("second"));
    once.release(2);
    job.await();
    assertThat(bench.published("letter")).isEqualTo("b");
  }
}
