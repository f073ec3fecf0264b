package org.coppice.web.served;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.WhiteSpace;
import org.coppice.web.http.Deadline;
import org.coppice.web.http.Exchange;
import org.coppice.web.http.Lane;
import org.coppice.web.http.Limits;
import org.coppice.web.http.Refusal;

/**
 * What the routes of one server share.
 *
 * @param lane for translating and looking into models
 * @param writer for corrections, which a model takes one at a time
 * @param threads how many threads a training job may keep busy
 * @param log the operator's console
 */
public record Workshop(
    Platform platform,
    ServedModels models,
    Limits limits,
    Lane lane,
    Lane writer,
    int threads,
    long seed,
    Progress log)
    implements AutoCloseable {
  /** Work that needs a scratch folder. */
  @FunctionalInterface
  public interface Task<T> {
    /** Does it. */
    T with(Work work) throws IOException;
  }

  /**
   * What became of a correction.
   *
   * @param added how many pairs the model has learnt, durably
   */
  public record Receipt(int added, List<String> warnings) {}

  /** The model that an address names. */
  public ServedModel model(Exchange exchange) {
    return models.named(exchange.variable("model"));
  }

  /** Reads from the model that an address names, when its turn comes. */
  public <T> T read(Exchange exchange, ServedModel.Reading<T> reading) throws IOException {
    ServedModel model = model(exchange);
    return lane.run(exchange.deadline(), () -> model.read(reading));
  }

  /** Teaches a model some pairs, and returns once they are on disk. */
  public Receipt correct(ServedModel model, List<TextPair> pairs, Deadline deadline)
      throws IOException {
    limits.check(pairs.stream().map(pair -> pair.source() + pair.target()).toList());
    if (pairs.isEmpty()
        || pairs.stream()
            .anyMatch(
                pair -> WhiteSpace.isBlank(pair.source()) || WhiteSpace.isBlank(pair.target()))) {
      throw Refusal.invalid("a correction needs words on both sides");
    }
    // A lone surrogate would be stored as a question mark.
    if (!pairs.stream()
        .allMatch(
            pair ->
                StandardCharsets.UTF_8
                    .newEncoder()
                    .canEncode(pair.source() + " " + pair.target()))) {
      throw Refusal.invalid("the text is not valid Unicode");
    }
    List<TextPair> normal =
        pairs.stream().map(pair -> new TextPair(nfc(pair.source()), nfc(pair.target()))).toList();
    List<String> warnings = new ArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            synchronized (warnings) {
              warnings.add(message);
            }
          }
        };
    int added =
        writer.run(
            deadline,
            () ->
                withScratch(
                    progress, work -> platform.corrections().add(model.folder(), normal, work)));
    return new Receipt(added, warnings);
  }

  private static String nfc(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** The process's own temporary folder will not do: it goes while the last requests still run. */
  public <T> T withScratch(Progress progress, Task<T> task) throws IOException {
    Path scratch = Files.createTempDirectory("coppice-request-");
    try {
      return task.with(new Work(1, seed, scratch, progress));
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Override
  public void close() {
    lane.close();
    writer.close();
    models.close();
  }
}
