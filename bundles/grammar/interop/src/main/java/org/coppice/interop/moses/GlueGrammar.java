package org.coppice.interop.moses;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.MosesEscapes;
import org.coppice.interop.ConfigLine;

/**
 * Recognises Moses's glue grammar, whose work the decoder's own glue does.
 *
 * @param score the score of the concatenating rule
 * @param start the score of the rule that starts a sentence
 * @param topLabels the labels that a string-to-tree grammar lets stand between both sentence
 *     markers
 */
record GlueGrammar(double score, double start, List<String> topLabels) {
  private static final String LABEL = "\\[[^ \\]]+]";
  private static final Pattern START = Pattern.compile("<s> " + LABEL);
  private static final Pattern MARKER =
      Pattern.compile("<s> " + LABEL + "|(" + LABEL + "){2} </s> " + LABEL);
  private static final Pattern WHOLE = Pattern.compile("<s> \\[X]\\[([^ \\]]+)] </s> \\[X]");
  private static final Pattern CONCATENATION =
      Pattern.compile("((?:" + LABEL + "){2} (?:" + LABEL + "){2}) " + LABEL);

  /** Whether a table's first rule has a sentence marker, which no extracted rule has. */
  static boolean isIn(Path file) throws IOException {
    try (LineReader reader = LineReader.open(file)) {
      String first = reader.next();
      return first != null
          && (MARKER.matcher(fields(first)[0]).matches()
              || WHOLE.matcher(fields(first)[0]).matches());
    }
  }

  static GlueGrammar read(Path file) throws IOException {
    double score = Double.NaN;
    double start = 1;
    List<String> topLabels = new ArrayList<>();
    try (LineReader reader = LineReader.open(file)) {
      for (String text = reader.next(); text != null; text = reader.next()) {
        ConfigLine line = new ConfigLine(file, reader.lineNumber(), text);
        String[] fields = fields(text);
        if (fields.length > 2 && START.matcher(fields[0]).matches()) {
          start = line.number(fields[2]);
        } else if (!text.isBlank()) {
          score = read(line, score, topLabels);
        }
      }
    }
    if (!(score > 0)) {
      throw new CoppiceException(
          file + ": no rule concatenates two phrases; give Moses's standard glue grammar");
    }
    if (start <= 0 || (start != 1 && !topLabels.isEmpty())) {
      throw new CoppiceException(
          file + ": the score " + start + " for <s> is not supported; make it 1");
    }
    return new GlueGrammar(score, start, topLabels);
  }

  private static double read(ConfigLine line, double soFar, List<String> topLabels) {
    String[] fields = fields(line.text());
    if (fields.length > 2) {
      double score = line.number(fields[2]);
      if (MARKER.matcher(fields[0]).matches() && score == 1) {
        return soFar;
      }
      Matcher whole = WHOLE.matcher(fields[0]);
      if (whole.matches() && score == 1) {
        topLabels.add(MosesEscapes.unescape(whole.group(1)));
        return soFar;
      }
      Matcher gaps = CONCATENATION.matcher(fields[0]);
      boolean monotone = gaps.matches() && fields[1].startsWith(gaps.group(1));
      if (monotone && (Double.isNaN(soFar) || score == soFar)) {
        return score;
      }
    }
    throw line.error("this glue rule is not supported; give Moses's standard glue grammar");
  }

  private static String[] fields(String line) {
    return line.strip().split("\\s*\\|\\|\\|\\s*", -1);
  }
}
