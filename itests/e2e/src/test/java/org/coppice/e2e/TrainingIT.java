package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands that need no process of their own share one shell, which saves a JVM each. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class TrainingIT {
  @TempDir static Path folder;
  private static Coppice coppice;
  private static Outcome session;

  @BeforeAll
  static void trainAndUse() throws IOException {
    SmallModel.writeInputs(folder);
    Files.writeString(
        folder.resolve("odd.de"),
        "Wo ist ||| das Brot?\n\n" + "Ich esse Brot , ".repeat(150) + "Ende\n");
    coppice = Coppice.in(folder);
    String script =
        """
        %s --background
        pause 1
        jobs
        resume 1
        jobs 1 --wait
        translate --model m --input test.de --nbest 3 --set completeness=0 --threads 1 --output test.nbest
        translate --model m --input odd.de --output odd.en
        translate --model m --input test.de --explain --output test.explained
        compare --model m --source test.de --reference test.en weights=dense weights=default tune.from=initial
        info --model m --json
        """;
    session = coppice.input(script.formatted(SmallModel.train("m"))).run("shell").succeeded();
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void aJobRunsBehindTheShell() {
    assertThat(session.out())
        .containsSubsequence("job 1 started", "1  paused", "job 1 resumed", "1  done", "rules");
  }

  @Test
  void comparesVariantsWithoutChangingTheModel() throws IOException {
    assertThat(session.out())
        .containsPattern("weights=default +[\\d.]+ +\\+0\\.00 +1\\.000")
        .containsPattern(
            "tune.from=initial +[\\d.]+ +\\+0\\.00 +[\\d.]+ +[\\d.]+ +[\\d.]+ s +[\\d.]+ s");
    JsonNode info = info();
    assertThat(info.get("stages").findValuesAsText("id"))
        .containsExactly("tokenize", "align", "extract", "lm", "decoder", "features", "tune");
    assertThat(info.at("/stages/0/counts/training pairs").asInt()).isEqualTo(300);
    assertThat(info.get("source-language").asText()).isEqualTo("de");
  }

  private static JsonNode info() throws IOException {
    return new ObjectMapper().readTree(session.out().substring(session.out().indexOf('{')));
  }

  @Test
  void nbestTotalsAreTheWeightedFeatures() throws IOException {
    JsonNode weights = info().at("/weights/default");
    assertThat(lines("test.nbest")).hasSizeBetween(60, 90);
    for (String line : lines("test.nbest")) {
      String[] fields = line.split(" \\|\\|\\| ", -1);
      double total =
          Pattern.compile("(\\S+)= (\\S+)")
              .matcher(fields[2])
              .results()
              .mapToDouble(f -> weights.get(f.group(1)).asDouble() * Double.parseDouble(f.group(2)))
              .sum();
      assertThat(Double.parseDouble(fields[3])).as(line).isCloseTo(total, within(1e-3));
    }
  }

  @Test
  void givesOneLineForEachLineHoweverOdd() throws IOException {
    List<String> output = lines("odd.en");
    assertThat(output).hasSize(3);
    assertThat(output.get(0)).contains("|||", "bread");
    assertThat(output.get(1)).isEmpty();
    assertThat(output.get(2).split("bread", -1)).hasSize(151);
  }

  @Test
  void explainsWithLinksRulesAndShares() throws IOException {
    assertThat(lines("test.explained").stream().filter(line -> !line.startsWith("  "))).hasSize(30);
    assertThat(Files.readString(folder.resolve("test.explained")))
        .containsSubsequence(
            "source: ", "links: 0-0", "derivation:", "[X] ", " => ", "share", "score");
  }

  @Test
  void answersALineBeforeTheNextIsWritten() throws Exception {
    Process process = coppice.command("translate", "--model", "m").start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      process.getOutputStream().write("Wo ist das Brot?\n".getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
      assertThat(out.readLine()).isEqualTo("Where is the bread?");
      process.getOutputStream().close();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void eachWrongCallNamesItsCauseAndLeavesTheModelAsItWas() throws IOException {
    Map<Path, String> before = SmallModel.contents(folder.resolve("m"));
    Files.writeString(folder.resolve("bad.links"), "0-0\n0-99\n" + "\n".repeat(298));
    Files.writeString(folder.resolve("bad.yaml"), "stages:\n  - align\n  - lm: {ordr: 3}\n");
    String train = SmallModel.train("m");
    Map<String, String> errors = new LinkedHashMap<>();
    errors.put(
        train + " --set lm.order=many", "stage lm: the setting order must be a whole number");
    errors.put(
        train + " --set decoder.beam=0", "beam must be a whole number of 1 or more, not '0'");
    errors.put(train + " --set tokenize.max-length=5000", "a whole number from 1 to 1000");
    errors.put(train + " --set extract.max-added-share=2", "a number from 0 to 1,");
    errors.put(train + " --set align.use=giza", "no aligner named 'giza'; choose from diagonal");
    errors.put(
        train.replace("small.yaml", "bad.yaml"),
        "bad.yaml:3: stage lm: there is no setting 'ordr'");
    errors.put(train.replace("train.en", "test.en"), "has 300 lines, but");
    errors.put(
        train + " --seed 2 --alignment bad.links", "bad.links:2: the link 0-99 is out of range");
    errors.put("translate --model absent --input test.de", "absent: no such model folder");
    errors.put("translate --model m --input test.de --weights x", "it has dense, default");
    errors.put("translate --model m --input test.de --set baem=3", "there is no setting 'baem'");
    coppice
        .input(String.join("\n", errors.keySet()))
        .run("shell")
        .failed(2, errors.values().toArray(String[]::new));
    assertThat(SmallModel.contents(folder.resolve("m"))).isEqualTo(before);
  }

  @Test
  void aRunThatIsKilledAgainAndAgainEndsWithTheSameTranslations() throws Exception {
    Object[] train = SmallModel.words(SmallModel.train("killed"));
    for (String moment : List.of("] align", "] extract", "round 1:")) {
      Process process = coppice.command(train).start();
      try (BufferedReader err = process.errorReader(StandardCharsets.UTF_8)) {
        assertThat(err.lines().anyMatch(line -> line.contains(moment))).isTrue();
      } finally {
        process.destroyForcibly().waitFor();
      }
    }
    String script =
        SmallModel.train("killed")
            + "\ntranslate --model killed --input test.de --nbest 3 --set completeness=0 --threads 2";
    Outcome rerun = coppice.input(script).run("shell").succeeded();
    assertThat(rerun.err()).contains("extract: unchanged");
    assertThat(rerun.lines()).isEqualTo(lines("test.nbest"));
  }

  @Test
  void aSecondProcessCannotWriteAModelThatIsLocked() throws IOException {
    try (FileChannel channel =
            FileChannel.open(folder.resolve("m/.lock"), StandardOpenOption.WRITE);
        FileLock lock = channel.lock()) {
      coppice.run(SmallModel.words(SmallModel.train("m"))).failed(1, "another run is writing");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatFailsLeavesTheModelAsItWas() throws IOException {
    Map<Path, String> before = SmallModel.contents(folder.resolve("m"));
    // The limit leaves room for the libraries that the framework unpacks, but not for this corpus.
    Files.writeString(folder.resolve("huge"), ("x".repeat(100_000) + "\n").repeat(100));
    String command = "ulimit -f 16000; exec \"$0\" train --source huge --target huge --model m";
    coppice
        .launcher(Path.of("bash"))
        .run("-c", command, Coppice.home().resolve("coppice"))
        .failed(1, "no space left for the stage tokenize", "run the command again");
    assertThat(SmallModel.contents(folder.resolve("m"))).isEqualTo(before);
  }
}
