package org.coppice.pipeline.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StagePlan;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.model.folder.FolderEntries;
import org.coppice.pipeline.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Three stages: {@code read} copies a file, {@code shout} upper-cases it, {@code count} sizes that.
 */
class RerunTest {
  private Bench bench;
  private Path input;
  private Stage count;
  private Bench.Body beforeCount = context -> {};

  @BeforeEach
  void stages(@TempDir Path folder) throws IOException {
    bench = new Bench(folder);
    input = bench.file("input", "one");
    bench.stage(
        "read",
        new StagePlan().needsFiles("source").makes("raw"),
        context -> Bench.write(context, "raw", Files.readString(context.files("source").get(0))));
    bench.stage(
        "shout",
        new StagePlan().needs("raw").makes("loud"),
        context ->
            Bench.write(context, "loud", Bench.read(context, "raw").toUpperCase(Locale.ROOT)));
    count =
        bench.stage(
            "count",
            new StagePlan().needs("loud").readsFiles("extra").makes("size"),
            context -> {
              Bench.write(context, "size", String.valueOf(Bench.read(context, "loud").length()));
              beforeCount.run(context);
            });
  }

  private TrainingRequest.Builder all() {
    return bench.request("read", "shout", "count").file("source", input);
  }

  @Test
  void redoesOnlyWhatChanged() throws Exception {
    bench.train(all());
    assertThat(bench.train(all().work(7, 1))).allMatch(StageRecord::reused);

    bench.train(all().set(Settings.NONE.with("count.unit", "m")));
    assertThat(bench.ran).containsExactly("count");

    bench.file("input", "ONE");
    bench.train(all().set(Settings.NONE.with("count.unit", "m")));
    assertThat(bench.ran).as("shout made the same bytes again").containsExactly("read", "shout");

    bench.file("input", "three");
    bench.train(all());
    assertThat(bench.published("size")).isEqualTo("5");
    assertThat(FolderEntries.children(bench.model.resolve("parts"))).hasSize(3);
    assertThat(bench.registry.openLeases()).isZero();
  }

  @Test
  void aNewVersionOfAStageOrANewSeedIsAChange() throws Exception {
    bench.train(all());
    bench.registry.add(Stage.class, "count", count, "2");
    bench.train(all());
    assertThat(bench.ran).containsExactly("count");
    bench.train(all().work(1, 2));
    assertThat(bench.ran).hasSize(3);
  }

  @Test
  void aStageSeesOnlyWhatItsPlanReads() throws Exception {
    beforeCount = context -> Bench.read(context, "raw");
    assertThatThrownBy(() -> bench.train(all())).hasMessageContaining("has no raw");
  }

  static Stream<Object[]> disasters() {
    Bench.Body heap =
        context -> {
          throw new OutOfMemoryError("Java heap space");
        };
    Bench.Body disk =
        context -> {
          throw new UncheckedIOException(new IOException("No space left on device"));
        };
    Bench.Body bug = context -> context.remove("size");
    return Stream.of(
        new Object[] {heap, "JAVA_OPTS=-Xmx"},
        new Object[] {disk, "the disk is full"},
        new Object[] {bug, "did not make its size"});
  }

  @ParameterizedTest
  @MethodSource("disasters")
  void aFailureKeepsTheOldModelAndTheNextRunResumes(Bench.Body disaster, String advice)
      throws Exception {
    bench.train(all());
    bench.file("input", "three");
    beforeCount = disaster;
    assertThatThrownBy(() -> bench.train(all()))
        .isInstanceOf(CoppiceException.class)
        .hasMessageContainingAll("the stage count", advice);
    assertThat(bench.published("loud")).isEqualTo("ONE");

    beforeCount = context -> {};
    bench.train(all());
    assertThat(bench.ran).containsExactly("count");
    assertThat(bench.published("loud")).isEqualTo("THREE");
    assertThat(bench.model.resolve(".work")).doesNotExist();
  }

  @Test
  void badInputLeavesTheFolderByteForByteAsItWas() throws Exception {
    Bench.Body refusal =
        context -> {
          throw CoppiceException.at("extra", 1, "bad");
        };
    beforeCount = refusal;
    assertThatThrownBy(() -> bench.train(all().file("extra", input))).hasMessage("extra:1: bad");
    assertThat(bench.model).doesNotExist();

    beforeCount = context -> {};
    bench.train(all());
    Map<Path, String> before = bench.contents();
    beforeCount = refusal;
    bench.file("input", "three");
    assertThatThrownBy(() -> bench.train(all().file("extra", input))).hasMessage("extra:1: bad");
    assertThat(bench.contents()).isEqualTo(before);
  }

  @Test
  void trainingAgainRepairsDamage() throws Exception {
    bench.train(all());
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      Files.writeString(model.folder("loud").resolve("text"), "ON");
    }
    bench.train(all());
    assertThat(bench.ran).containsExactly("shout");

    Files.writeString(bench.model.resolve("manifest.json"), "{");
    bench.train(all());
    assertThat(bench.published("loud")).isEqualTo("ONE");
  }

  @Test
  void untilStopsEarlyButKeepsLaterOutputThatStillHolds() throws Exception {
    bench.train(all().until("shout"));
    assertThat(bench.ran).containsExactly("read", "shout");
    bench.train(all());
    assertThat(bench.ran).containsExactly("count");
    bench.train(all().until("read"));
    assertThat(bench.published("size")).isEqualTo("3");
  }

  @Test
  void savedWeightsLastAsLongAsTheirRules() throws Exception {
    bench.stage(
        "extract",
        new StagePlan().needs("raw").makes(Artefact.TABLE),
        context -> Bench.write(context, Artefact.TABLE, Bench.read(context, "raw")));
    bench.stage(
        "learn",
        new StagePlan().needs(Artefact.TABLE),
        context -> Bench.write(context, "weights:mine", "w"));
    TrainingRequest.Builder pipeline = bench.request("read", "extract").file("source", input);
    bench.train(pipeline);
    bench.train(bench.request("learn").extend());
    bench.train(pipeline);
    assertThat(bench.published("weights:mine")).isEqualTo("w");

    bench.file("input", "other");
    bench.train(pipeline);
    assertThat(bench.warnings).singleElement().asString().contains("mine", "dropped");
  }

  @Test
  void theWholeRequestIsCheckedBeforeAnyWork() {
    Map<TrainingRequest.Builder, String> wrong =
        Map.of(
            bench.request("read", "whisper").file("source", input),
            "no stage named 'whisper'; choose from count, read, shout",
            bench.request("read", "count", "shout").file("source", input),
            "stage count: it needs 'loud', which no earlier stage makes",
            bench.request("read"),
            "needs --source",
            bench.request("read", "read").file("source", input),
            "an id of its own",
            all().file("trees", input),
            "reads --trees",
            all().until("tune"),
            "--until names the stage 'tune'",
            all().set(Settings.NONE.with("lm.order", 3)),
            "it has read, shout, count");
    wrong.forEach(
        (request, message) ->
            assertThatThrownBy(() -> bench.start(request))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining(message));
    assertThat(bench.model).doesNotExist();
  }
}
