package org.coppice.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The baseline that a translator's workbench offers: for each line, the translation of the memory's
 * source with the least edit distance in words, relative to the longer of the two.
 */
public final class ClosestMatch {
  private static final Pattern WORD = Pattern.compile("</?\\w+/?>|[\\p{L}\\p{N}]+|\\S");

  private final Map<String, Integer> ids = new HashMap<>();

  private ClosestMatch() {}

  /** Takes the memory's sources, its targets, the lines to translate, and the file to write. */
  public static void main(String[] files) throws IOException {
    ClosestMatch matcher = new ClosestMatch();
    List<int[]> sources =
        Files.readAllLines(Path.of(files[0])).stream().map(matcher::words).toList();
    List<String> targets = Files.readAllLines(Path.of(files[1]));
    List<String> matches = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(files[2]))) {
      matches.add(targets.get(closest(matcher.words(line), sources)));
    }
    Files.write(Path.of(files[3]), matches);
  }

  private int[] words(String line) {
    return WORD.matcher(line.toLowerCase(Locale.ROOT))
        .results()
        .mapToInt(word -> ids.computeIfAbsent(word.group(), unused -> ids.size()))
        .toArray();
  }

  private static int closest(int[] line, List<int[]> sources) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < sources.size(); i++) {
      int[] source = sources.get(i);
      double share = distance(line, source) / (double) Math.max(line.length, source.length);
      if (share < least) {
        least = share;
        best = i;
      }
    }
    return best;
  }

  private static int distance(int[] one, int[] other) {
    int[] row = IntStream.rangeClosed(0, other.length).toArray();
    for (int word : one) {
      int diagonal = row[0]++;
      for (int j = 1; j <= other.length; j++) {
        int replaced = diagonal + (word == other[j - 1] ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[other.length];
  }
}
