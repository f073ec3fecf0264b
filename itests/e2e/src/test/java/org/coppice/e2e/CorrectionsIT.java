package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code add} and {@code remove}, on the model that release 1 corrected and on a new one. */
class CorrectionsIT {
  @TempDir Path folder;

  private final StringBuilder script = new StringBuilder();
  private int files;

  @Test
  void afterAnyAddsAndRemovesTheModelIsThatOfTheSurvivors() throws IOException {
    SmallModel.writeInputs(folder);
    List<String> german = lines("test.de");
    List<String> english = lines("test.en");
    List<String> pool =
        new ArrayList<>(
            List.of(
                "Das HAUS ist Brot-Haus.\tThe HOUSE is a bakery.", "Ja ".repeat(201) + "\tYes."));
    IntStream.range(0, 6).forEach(i -> pool.add(german.get(i) + "\t" + english.get(i)));
    Files.write(
        folder.resolve("input"),
        pool.stream()
            .map(pair -> pair.split("\t", -1)[0])
            .filter(text -> text.length() < 200)
            .toList());
    type(SmallModel.train("changed") + " --skip tune");
    type(SmallModel.train("fresh") + " --skip tune");
    record("changed", "trained");
    Random random = new Random(1);
    List<String> survivors = new ArrayList<>(pool);
    change("add", "changed", pool);
    for (int step = 0; step < 12; step++) {
      if (random.nextInt(3) == 0) {
        survivors.add(pool.get(random.nextInt(pool.size())));
        change("add", "changed", survivors.subList(survivors.size() - 1, survivors.size()));
      } else if (survivors.size() > 2) {
        String pair = survivors.get(random.nextInt(survivors.size()));
        survivors.remove(survivors.lastIndexOf(pair));
        change("remove", "changed", List.of(pair));
      }
    }
    change("add", "fresh", survivors);
    record("changed", "actual");
    record("fresh", "expected");
    change("remove", "changed", survivors);
    record("changed", "restored");

    assertThat(run().err()).doesNotContain("last training", "skipped");
    assertSame("actual", "expected");
    assertSame("restored", "trained");
    assertThat(lines("actual.nbest")).isNotEqualTo(lines("trained.nbest"));
  }

  @Test
  void whatATrainingReplayedGoesAtTheNextTraining() throws IOException {
    SmallModel.writeInputs(folder);
    String train = SmallModel.train("model") + " --skip tune";
    List<String> replayed = List.of("Der Quark ist frisch.\tThe curd is fresh.");
    List<String> later = List.of("Die Molke ist frisch.\tThe whey is fresh.");
    Files.writeString(folder.resolve("input"), "Wo ist der Quark?\n");
    type(train);
    record("model", "trained");
    change("add", "model", replayed);
    type(train);
    change("add", "model", later);
    change("remove", "model", replayed);
    record("model", "between");
    change("remove", "model", later);
    type(train);
    record("model", "retrained");

    assertThat(run().err()).containsOnlyOnce("1 pair was added before the last training");
    assertThat(Files.readString(folder.resolve("between.rules"))).contains("curd", "whey");
    assertSame("retrained", "trained");
  }

  @Test
  void takesBackWhatReleaseOneStoredAndRefusesABrokenPair() throws IOException {
    Path released = ReleasedModelsIT.RELEASE.resolve("corrected/model");
    try (Stream<Path> paths = Files.walk(released)) {
      for (Path path : paths.toList()) {
        Files.copy(path, folder.resolve("model").resolve(released.relativize(path)));
      }
    }
    Files.copy(released.resolveSibling("input.txt"), folder.resolve("input"));
    List<String> stored =
        List.of(
            "Could not print %s.\t%s konnte nicht gedruckt werden.",
            "The printer is full.\tDer Drucker ist voll.");
    type("info --model model");
    record("model", "released");
    change("remove", "model", stored);
    record("model", "without");
    type("rules stats --model model");
    change("add", "model", stored);
    record("model", "again");

    Outcome outcome = run();
    assertThat(outcome.err()).doesNotContain("warning");
    assertThat(outcome.out())
        .contains("Made with  ICU 79.1, Lucene 9.12.3")
        .containsPattern("pairs added later +0");
    assertThat(lines("without.nbest")).isNotEqualTo(lines("released.nbest"));
    assertSame("again", "released");

    Files.writeString(folder.resolve("bad.tsv"), "Ja.\tYes.\n%s fehlt.\tIt is missing.\n");
    Map<Path, String> before = SmallModel.contents(folder);
    Coppice.in(folder)
        .run("add", "--model", "model", "--corpus", "bad.tsv")
        .failed(1, "bad.tsv: in pair 2, the translation of \"%s fehlt.\" drops %s");
    assertThat(SmallModel.contents(folder)).isEqualTo(before);
  }

  private void type(String command) {
    script.append(command).append('\n');
  }

  private void change(String command, String model, List<String> pairs) throws IOException {
    String name = "pairs" + files++;
    Files.write(
        folder.resolve(name + ".a"), pairs.stream().map(pair -> pair.split("\t", -1)[0]).toList());
    Files.write(
        folder.resolve(name + ".b"), pairs.stream().map(pair -> pair.split("\t", -1)[1]).toList());
    type("%s --model %s --source %3$s.a --target %3$s.b".formatted(command, model, name));
  }

  private void record(String model, String name) {
    type("rules export --model %s --format moses --output %s.rules".formatted(model, name));
    type("translate --model %s --nbest 3 --input input --output %s.nbest".formatted(model, name));
  }

  private Outcome run() {
    return Coppice.in(folder).input(script.toString()).run("shell").succeeded();
  }

  /** Rules come in the order of their words' ids, which depends on when the words were added. */
  private void assertSame(String actual, String expected) throws IOException {
    List<String> rules = lines(actual + ".rules");
    Set<String> wanted = new HashSet<>(lines(expected + ".rules"));
    assertThat(rules.stream().filter(rule -> !wanted.contains(rule)).limit(3)).isEmpty();
    assertThat(rules.size()).isEqualTo(wanted.size()).isPositive();
    assertThat(lines(actual + ".nbest")).isEqualTo(lines(expected + ".nbest"));
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name));
  }
}
