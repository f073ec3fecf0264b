package org.coppice.lm;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;

/** Writes a back-off model in the ARPA format. */
final class ArpaWriter {
  private static final double LN_10 = Math.log(10);
  private static final long SCALE = 10_000_000;

  private final NgramTable table;
  private final String[] tokens;
  private final StringBuilder line = new StringBuilder();

  ArpaWriter(NgramTable table, UnaryOperator<String> spelling) {
    this.table = table;
    this.tokens = table.spellings().toArray(String[]::new);
    for (int word = NgramTrie.FIRST_WORD; word < tokens.length; word++) {
      tokens[word] = ArpaWords.escape(spelling.apply(tokens[word]));
    }
  }

  void write(Writer out) throws IOException {
    int[] lengths = new int[table.size()];
    int[] counts = new int[table.order() + 1];
    for (int node = NgramTrie.UNKNOWN; node < lengths.length; node++) {
      lengths[node] = lengths[table.context(node)] + 1;
      counts[lengths[node]]++;
    }
    out.write("\\data\\\n");
    for (int length = 1; length <= table.order(); length++) {
      out.write("ngram " + length + "=" + counts[length] + "\n");
    }
    for (int length = 1; length <= table.order(); length++) {
      out.write("\n\\" + length + "-grams:\n");
      for (int node = NgramTrie.UNKNOWN; node < lengths.length; node++) {
        if (lengths[node] == length) {
          out.append(entry(node, length < table.order()));
        }
      }
    }
    out.write("\n\\end\\\n");
  }

  private CharSequence entry(int node, boolean backsOff) {
    line.setLength(0);
    appendLog10(table.probability(node));
    appendWords(node);
    if (backsOff) {
      line.append('\t');
      appendLog10(table.backoff(node));
    }
    return line.append('\n');
  }

  private void appendWords(int node) {
    int context = table.context(node);
    if (context != NgramTrie.ROOT) {
      appendWords(context);
    }
    line.append(context == NgramTrie.ROOT ? '\t' : ' ').append(tokens[table.word(node)]);
  }

  /** Seven decimals and never an exponent, which some readers of the format do not take. */
  private void appendLog10(float naturalLog) {
    long scaled = Math.round(naturalLog / LN_10 * SCALE);
    line.append(scaled < 0 ? "-" : "").append(Math.abs(scaled) / SCALE);
    if (scaled % SCALE != 0) {
      int point = line.length();
      // The leading 1 keeps the fraction's zeros, and the point takes its place.
      line.append(SCALE + Math.abs(scaled) % SCALE).setCharAt(point, '.');
    }
  }
}
