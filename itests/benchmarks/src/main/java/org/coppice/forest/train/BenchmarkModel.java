package org.coppice.forest.train;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.model.Model;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The model that the JMH benchmarks share: the paper's set-up on the first pairs of multi30k. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and calls the set-up.
public class BenchmarkModel {
  /** The folder of multi30k. */
  @Param("../shared/data/multi30k")
  public String corpus;

  /** The pairs to train on. */
  @Param("10000")
  public int pairs;

  private Path scratch;
  private PaperModel paper;

  /** Trains the model. */
  @Setup
  public void train() throws IOException {
    scratch = Files.createTempDirectory("coppice-jmh");
    paper =
        PaperModel.train(
            Path.of(corpus, "train.de"),
            Path.of(corpus, "train.en"),
            pairs,
            new Work(1, 1, scratch, Progress.SILENT));
  }

  /** Deletes its files. */
  @TearDown
  public void delete() throws IOException {
    paper.model().table().close();
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** The model, which is not tuned. */
  public Model model() {
    return paper.model();
  }

  /** The sentences of one of the corpus's files. */
  public List<int[]> text(String file) throws IOException {
    WordList words = new WordList(model().vocabulary());
    return Files.readAllLines(Path.of(corpus, file)).stream()
        .map(line -> words.addAll(Tokens.split(line)))
        .toList();
  }

  PaperModel paper() {
    return paper;
  }
}
