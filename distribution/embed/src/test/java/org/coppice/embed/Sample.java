package org.coppice.embed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;

/** The start of the demo's corpus, as {@code train.de} and {@code train.en}. */
record Sample(List<String> german, List<String> english) {
  static Sample writeTo(Path folder) throws IOException {
    return new Sample(slice("train.de", folder), slice("train.en", folder));
  }

  private static List<String> slice(String name, Path folder) throws IOException {
    List<String> lines = Files.readAllLines(Coppice.home().resolve("samples/demo/" + name));
    Files.write(folder.resolve(name), lines.subList(0, 120));
    return lines;
  }
}
