package org.coppice.interop.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;

/** A {@code moses.ini}: sections of lines, each of which remembers where it stood. */
final class MosesIni {
  /** A line that is not blank or a comment. */
  record Line(Path file, long number, String text) {
    CoppiceException error(String causeAndRemedy) {
      return CoppiceException.at(file, number, causeAndRemedy);
    }

    int integer(String value) {
      try {
        return Integer.parseUnsignedInt(value) & Integer.MAX_VALUE;
      } catch (NumberFormatException e) {
        throw error("'" + value + "' is not a whole number of 0 or more");
      }
    }

    double number(String value) {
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
  }

  /** A section's name, the line of its header, and its values. */
  record Section(String name, Line header, List<Line> lines) {}

  private final Path file;
  private final Map<String, Section> sections = new LinkedHashMap<>();

  MosesIni(Path file) throws IOException {
    this.file = file;
    Section current = null;
    try (LineReader reader = LineReader.open(file)) {
      for (String raw = reader.next(); raw != null; raw = reader.next()) {
        String text = (raw.contains("#") ? raw.substring(0, raw.indexOf('#')) : raw).strip();
        Line line = new Line(file, reader.lineNumber(), text);
        if (text.startsWith("[") && text.endsWith("]")) {
          String name = text.substring(1, text.length() - 1);
          current = sections.computeIfAbsent(name, n -> new Section(n, line, new ArrayList<>()));
        } else if (current != null && !text.isEmpty()) {
          current.lines().add(line);
        } else if (!text.isEmpty()) {
          throw line.error("expected a [section]; is this a moses.ini?");
        }
      }
    }
  }

  Collection<Section> sections() {
    return sections.values();
  }

  List<Line> lines(String section) {
    Section found = sections.get(section);
    return found == null ? List.of() : found.lines();
  }

  int integer(String section, int index, int otherwise) {
    List<Line> lines = lines(section);
    return index < lines.size() ? lines.get(index).integer(lines.get(index).text()) : otherwise;
  }

  CoppiceException error(String causeAndRemedy) {
    return new CoppiceException(file + ": " + causeAndRemedy);
  }
}
