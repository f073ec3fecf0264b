package org.coppice.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.StageContext;
import org.coppice.api.text.TextCodec;
import org.coppice.core.io.LineReader;
import org.coppice.core.layer.TextLayer;

/** The user's dev set: source lines, and the lines of each reference. */
record DevFiles(Path file, List<String> sources, List<List<String>> references) {
  static final String SOURCE = "dev-source";
  static final String TARGET = "dev-target";

  /** Longer lines are not sentences, and each tuning round would spend its time on them. */
  private static final int MAX_LENGTH = 200;

  static Optional<DevFiles> read(StageContext context) throws IOException {
    if (context.files(SOURCE).isEmpty()) {
      return Optional.empty();
    }
    Path source = context.files(SOURCE).get(0);
    List<String> sources = lines(source, context);
    List<List<String>> references = new ArrayList<>();
    for (Path file : context.files(TARGET)) {
      List<String> lines = lines(file, context);
      if (lines.size() != sources.size()) {
        throw new CoppiceException(
            "%s has %d lines, but %s has %d; a reference needs a line for each dev sentence"
                .formatted(source, sources.size(), file, lines.size()));
      }
      references.add(lines);
    }
    return Optional.of(new DevFiles(source, sources, references));
  }

  /** For each usable sentence, the tokens of its source and then of its references. */
  List<List<List<String>>> tokenize(StageContext context, TextLayer layer) throws IOException {
    TextCodec sourceCodec = context.sourceCodec();
    TextCodec targetCodec = context.targetCodec();
    List<List<List<String>>> entries = new ArrayList<>();
    for (int line = 0; line < sources.size(); line++) {
      List<TextPair> pairs = new ArrayList<>();
      for (List<String> reference : references) {
        pairs.add(layer.forTraining(new TextPair(sources.get(line), reference.get(line))));
      }
      List<String> source = sourceCodec.tokenize(pairs.get(0).source());
      List<List<String>> entry = new ArrayList<>(List.of(source));
      pairs.forEach(pair -> entry.add(targetCodec.tokenize(pair.target())));
      entry.removeIf(List::isEmpty);
      if (!source.isEmpty() && source.size() <= MAX_LENGTH && entry.size() > 1) {
        entries.add(entry);
      }
    }
    if (entries.isEmpty()) {
      throw new CoppiceException(file + ": no usable dev sentence; leave it out to hold some out");
    }
    int skipped = sources.size() - entries.size();
    if (skipped > 0) {
      String why = " dev pairs with an empty side or over " + MAX_LENGTH + " tokens";
      context.work().progress().warn("skipped " + skipped + why);
    }
    return entries;
  }

  private static List<String> lines(Path file, StageContext context) throws IOException {
    try (LineReader reader =
        LineReader.open(file, context.encoding().orElse(null), context.work().progress())) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }
}
