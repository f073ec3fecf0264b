package org.coppice.interop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;

/** A line of another toolkit's configuration, which remembers where it stood. */
public record ConfigLine(Path file, long number, String text) {
  /** The lines of a file that are not blank or comments, without the space around them. */
  public static List<ConfigLine> readAll(Path file) throws IOException {
    List<ConfigLine> lines = new ArrayList<>();
    try (LineReader reader = LineReader.open(file)) {
      for (String raw = reader.next(); raw != null; raw = reader.next()) {
        String text = raw.replaceFirst("(?s)(^|\\s)#.*", "").strip();
        if (!text.isEmpty()) {
          lines.add(new ConfigLine(file, reader.lineNumber(), text));
        }
      }
    }
    return lines;
  }

  /** An error at this line. */
  public CoppiceException error(String causeAndRemedy) {
    return CoppiceException.at(file, number, causeAndRemedy);
  }

  /** A whole number of 0 or more on this line. */
  public int integer(String value) {
    try {
      return Integer.parseUnsignedInt(value) & Integer.MAX_VALUE;
    } catch (NumberFormatException e) {
      throw error("'" + value + "' is not a whole number of 0 or more");
    }
  }

  /** A finite number on this line. */
  public double number(String value) {
    try {
      double number = Double.parseDouble(value);
      if (Double.isFinite(number)) {
        return number;
      }
      throw error("'" + value + "' is not a finite number");
    } catch (NumberFormatException e) {
      throw error("'" + value + "' is not a number");
    }
  }

  /** A file that this line names, from the configuration's folder. {@code .gz} may be left off. */
  public Path resolve(String path) {
    return Stream.of(path, path + ".gz")
        .filter(name -> name.indexOf(0) < 0)
        .map(file::resolveSibling)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                error(
                    "there is no file " + path + "; a relative path starts at this file's folder"));
  }

  /** This line as a weight: a feature's name and a number, with a space or {@code =} between. */
  public Map.Entry<String, Double> weight() {
    List<String> tokens = Tokens.split(text.replace('=', ' '));
    if (tokens.size() != 2) {
      throw error("expected a feature's name and its weight");
    }
    return Map.entry(tokens.get(0), number(tokens.get(1)));
  }
}
