package org.coppice.lm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;

/** Reads a back-off model in the ARPA format. */
final class ArpaReader {
  private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d{1,9})\\s*=\\s*(\\d{1,18})");
  private static final double LN_10 = Math.log(10);

  /** KenLM's log10 probability for unknown words in a file that gives none. */
  private static final int UNLISTED_UNKNOWN = -100;

  /** What SRILM writes for the log10 of zero. */
  private static final int LOG_ZERO = -99;

  private final Path file;
  private final LineReader lines;
  private final Progress progress;
  private final Object2IntMap<String> numbers = new Object2IntOpenHashMap<>(ArpaWords.markers());
  private String line = "";
  private long repeats;

  private ArpaReader(Path file, LineReader lines, Progress progress) {
    this.file = file;
    this.lines = lines;
    this.progress = progress;
  }

  /** Writes the model into a folder, and returns the spelling of each word's number. */
  static List<String> convert(Path file, Path folder, Work work) throws IOException {
    try (LineReader lines = LineReader.open(file)) {
      ArpaReader reader = new ArpaReader(file, lines, work.progress());
      long[] counts = reader.header();
      try (NgramTrie trie = new NgramTrie(counts.length, work.scratch())) {
        reader.fill(trie, counts);
        work.progress().count("n-grams", trie.size() - 1);
        NgramFile.write(trie, folder);
        return trie.spellings();
      }
    }
  }

  private void fill(NgramTrie trie, long[] counts) {
    try (Progress.Task task = progress.start("Reading n-grams", Arrays.stream(counts).sum())) {
      for (int length = 1; length <= counts.length; length++) {
        expect("\\" + length + "-grams:");
        long found = 0;
        for (advance(); !line.startsWith("\\"); advance()) {
          entry(trie, length);
          found++;
          task.advance(1);
        }
        if (found != counts[length - 1]) {
          throw lines.error(
              "the header promises %s %s-grams, but %s are listed; export the model again"
                  .formatted(counts[length - 1], length, found));
        }
      }
    }
    expect("\\end\\");
    if (repeats > 0) {
      progress.warn(file + ": " + repeats + " n-grams are repeats; the first of each is used");
    }
    complete(trie);
  }

  private long[] header() {
    String text;
    do {
      text = lines.next();
      if (text == null) {
        throw new CoppiceException(file + ": no \\data\\ line; name a model in the ARPA format");
      }
    } while (!text.strip().equals("\\data\\"));
    LongList counts = new LongArrayList();
    for (advance(); counts.isEmpty() || !line.startsWith("\\"); advance()) {
      Matcher count = COUNT.matcher(line);
      if (!count.matches() || Integer.parseInt(count.group(1)) != counts.size() + 1) {
        throw lines.error(
            "expected the ARPA header line 'ngram " + (counts.size() + 1) + "=COUNT'");
      }
      counts.add(Long.parseLong(count.group(2)));
    }
    return counts.toLongArray();
  }

  private void entry(NgramTrie trie, int length) {
    List<String> fields = Tokens.split(line);
    if (fields.size() <= length || fields.size() > length + 2) {
      throw lines.error(
          "expected a log probability, " + length + " word(s) and perhaps a back-off weight");
    }
    int node = NgramTrie.ROOT;
    for (String token : fields.subList(1, length + 1)) {
      if (length == 1 && !numbers.containsKey(token)) {
        numbers.put(token, trie.addWord(ArpaWords.unescape(token)));
      }
      int word = numbers.getInt(token);
      if (word == NgramTrie.ROOT) {
        throw lines.error("'" + token + "' is not among the 1-grams; list every word there");
      }
      node = trie.add(node, word);
    }
    if (!Float.isNaN(trie.probability(node))) {
      repeats++;
      return;
    }
    boolean backsOff = fields.size() > length + 1 && length < trie.order();
    trie.setProbability(node, naturalLog(fields.get(0)));
    trie.setBackoff(node, backsOff ? naturalLog(fields.get(length + 1)) : 0);
  }

  private double naturalLog(String log10) {
    if (log10.equalsIgnoreCase("-inf") || log10.equalsIgnoreCase("-infinity")) {
      return LOG_ZERO * LN_10;
    }
    double value;
    try {
      value = Double.parseDouble(log10) * LN_10;
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Float.isFinite((float) value)) {
      throw lines.error("expected a base-10 logarithm such as -1.25, not '" + log10 + "'");
    }
    return value;
  }

  /** Gives the prefixes and suffixes that pruning removed the score that backing off gives them. */
  private void complete(NgramTrie trie) {
    for (int marker : new int[] {NgramTrie.START, NgramTrie.END}) {
      if (Float.isNaN(trie.probability(marker))) {
        throw new CoppiceException(
            "%s: %s is not among the 1-grams; build the model with sentence markers"
                .formatted(file, trie.spellings().get(marker)));
      }
    }
    if (Float.isNaN(trie.probability(NgramTrie.UNKNOWN))) {
      progress.warn(file + ": no <unk>, so unknown words get a log10 probability of -100");
      trie.setProbability(NgramTrie.UNKNOWN, UNLISTED_UNKNOWN * LN_10);
    }
    for (int node = trie.spellings().size(); node < trie.size(); node++) {
      if (Float.isNaN(trie.probability(node))) {
        trie.setProbability(
            node, trie.backoff(trie.context(node)) + trie.probability(trie.suffix(node)));
      }
    }
  }

  private void expect(String heading) {
    if (!line.equals(heading)) {
      throw lines.error("expected the ARPA heading " + heading);
    }
  }

  /** Moves to the next line that is not blank. */
  private void advance() {
    do {
      String next = lines.next();
      if (next == null) {
        throw lines.error("the file ends before \\end\\; was it cut short?");
      }
      int start = 0;
      int end = next.length();
      // String.strip would also remove a last word that is a Unicode space, such as U+3000.
      while (end > 0 && Tokens.isSeparator(next.charAt(end - 1))) {
        end--;
      }
      while (start < end && Tokens.isSeparator(next.charAt(start))) {
        start++;
      }
      line = next.substring(start, end);
    } while (line.isEmpty());
  }
}
