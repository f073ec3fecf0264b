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
import org.coppice.interop.ConfigLine;

/** A {@code moses.ini}: sections of lines, each of which remembers where it stood. */
final class MosesIni {
  /** A section's name, the line of its header, and its values. */
  record Section(String name, ConfigLine header, List<ConfigLine> lines) {}

  private final Path file;
  private final Map<String, Section> sections = new LinkedHashMap<>();

  MosesIni(Path file) throws IOException {
    this.file = file;
    Section current = null;
    try (LineReader reader = LineReader.open(file)) {
      for (String raw = reader.next(); raw != null; raw = reader.next()) {
        String text = (raw.contains("#") ? raw.substring(0, raw.indexOf('#')) : raw).strip();
        ConfigLine line = new ConfigLine(file, reader.lineNumber(), text);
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

  List<ConfigLine> lines(String section) {
    Section found = sections.get(section);
    return found == null ? List.of() : found.lines();
  }

  int integer(String section, int index, int otherwise) {
    List<ConfigLine> lines = lines(section);
    return index < lines.size() ? lines.get(index).integer(lines.get(index).text()) : otherwise;
  }

  CoppiceException error(String causeAndRemedy) {
    return new CoppiceException(file + ": " + causeAndRemedy);
  }
}
