package org.coppice.interop.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.MosesEscapes;
import org.coppice.core.text.Tokens;
import org.coppice.interop.ConfigLine;

/** Moses's {@code [unknown-lhs]} file: the labels that an unknown word gets, with probabilities. */
final class UnknownLabels {
  private UnknownLabels() {}

  /** Each label's probability, in the file's order. Without the option, it is empty. */
  static Map<String, Double> read(MosesIni ini) throws IOException {
    Map<String, Double> labels = new LinkedHashMap<>();
    for (ConfigLine option : ini.lines("unknown-lhs")) {
      if (option.text().indexOf(0) >= 0) {
        throw option.error("expected a file's name");
      }
      Path file = option.file().resolveSibling(option.text());
      List<String> lines = LineReader.readAll(file);
      for (int i = 0; i < lines.size(); i++) {
        add(new ConfigLine(file, i + 1, lines.get(i)), labels);
      }
    }
    return labels;
  }

  private static void add(ConfigLine line, Map<String, Double> labels) {
    List<String> tokens = Tokens.split(line.text());
    if (tokens.size() == 2 && line.number(tokens.get(1)) >= 0) {
      labels.put(MosesEscapes.unescape(tokens.get(0)), line.number(tokens.get(1)));
    } else if (!tokens.isEmpty()) {
      throw line.error("expected a label and its probability, such as 'NN 0.4'");
    }
  }
}
