package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A folder of files that are translated by a stand-in, which puts texts in guillemets. */
record Project(Path folder, Formats formats) {
  /** What no format may take for its own syntax. */
  static final String AWKWARD = "- \"a\" it's & b < c: d #e \\ *f* [g] | h";

  Project(Path folder) {
    this(folder, new Formats());
  }

  Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  /** A new file's translation into German. */
  String fill(String name, String text) throws IOException {
    return formats.fill(write(name, text));
  }

  String fill(String name, String text, UnaryOperator<String> translator) throws IOException {
    return new String(formats.fill(write(name, text), translator), StandardCharsets.UTF_8);
  }

  /** What the translator is given. */
  List<String> texts(String name, String text) throws IOException {
    List<String> texts = new ArrayList<>();
    fill(name, text, source -> texts.add(source) ? source : "");
    return texts;
  }

  /** Updates an output, checks that a second run would change nothing, and returns its text. */
  String update(String input, String output, String language) throws IOException {
    String result = formats.update(folder.resolve(input), folder.resolve(output), language);
    assertThat(new Formats().update(folder.resolve(input), write(output, result), language))
        .isEqualTo(result);
    return result;
  }
}
