package org.coppice.e2e;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.test.Coppice;

/** A quick pipeline over the start of the demo's corpus. */
final class SmallModel {
  private static final String PIPELINE =
      """
      stages:
        - align: {use: diagonal}
        - extract: {use: hiero, max-span: 6}
        - lm: {use: kneser-ney, order: 3}
        - decoder: {beam: 20}
        - tune: {use: mert, rounds: 3, nbest: 20, restarts: 1}
      """;

  private SmallModel() {}

  /** Writes the pipeline, and the train, dev and test files. */
  static void writeInputs(Path folder) throws IOException {
    Files.writeString(folder.resolve("small.yaml"), PIPELINE);
    for (String name : List.of("train.de", "train.en", "dev.de", "dev.en", "test.de", "test.en")) {
      List<String> lines = Files.readAllLines(Coppice.home().resolve("samples/demo").resolve(name));
      Files.write(folder.resolve(name), lines.subList(0, name.startsWith("train") ? 300 : 30));
    }
  }

  /** The command that trains it, as the shell takes it. */
  static String train(String model) {
    return "train --pipeline small.yaml --source train.de --target train.en"
        + " --dev-source dev.de --dev-target dev.en --model "
        + model;
  }

  /** A command's words. */
  static Object[] words(String command) {
    return command.split(" ", -1);
  }

  /** Every path under a folder, with its bytes. */
  static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        contents.put(path, Files.readString(path, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }
}
