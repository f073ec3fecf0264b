package org.coppice.formats.splice;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** How a format writes a translation at one place. */
@FunctionalInterface
public interface Spelling {
  /** The characters for the file. */
  String write(List<Run> runs);

  /** Escapes the words, and takes the markup as it is. */
  static Spelling escaping(UnaryOperator<String> escape) {
    return runs ->
        runs.stream()
            .map(run -> run.isWords() ? escape.apply(run.text()) : run.text())
            .collect(Collectors.joining());
  }

  /** Then changes the whole, for example to quote it. */
  default Spelling then(UnaryOperator<String> change) {
    return runs -> change.apply(write(runs));
  }

  /** Escapes character data of XML or HTML. What XML cannot hold becomes a space. */
  static String xml(String words) {
    return words
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF\\p{Cs}]", " ");
  }

  /** Makes a space of each line break, with the space around it. */
  static String oneLine(String words) {
    return words.replaceAll(" ?(?:\\R[ \\t]*+)++", " ");
  }
}
