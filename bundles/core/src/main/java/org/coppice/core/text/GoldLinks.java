package org.coppice.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.core.io.LineReader;

/**
 * People's links for the first pairs of a corpus, {@code i-j} if sure and {@code i?j} if possible,
 * and the alignment error rate against them (Och and Ney 2003, section 5).
 */
public final class GoldLinks {
  /** How well some links match, each figure in percent. */
  public record Quality(double errorRate, double precision, double recall) {}

  private final List<Links> sure = new ArrayList<>();
  private final List<Links> possible = new ArrayList<>();

  /** Reads a line for each of the first pairs of a corpus. */
  public GoldLinks(LineReader lines, Bitext text) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (size() == text.size()) {
        throw lines.error("the corpus has only " + size() + " pairs; give links for no more");
      }
      int sources = text.source().get(size()).length;
      int targets = text.target().get(size()).length;
      possible.add(LinkNotation.parse(line.replace('?', '-'), sources, targets, lines::error));
      sure.add(
          LinkNotation.parse(line.replaceAll("\\d+\\?\\d+", ""), sources, targets, lines::error));
    }
    if (sure.stream().allMatch(links -> links.size() == 0)) {
      throw lines.error("there is no sure link to compare with; write them as i-j");
    }
  }

  /** The number of pairs that have gold links. */
  public int size() {
    return sure.size();
  }

  /** Compares the links of the corpus's pairs. */
  public Quality judge(List<Links> found) {
    double all = 0;
    double allSure = 0;
    double foundSure = 0;
    double foundPossible = 0;
    for (int pair = 0; pair < size(); pair++) {
      all += found.get(pair).size();
      allSure += sure.get(pair).size();
      foundSure += common(found.get(pair), sure.get(pair));
      foundPossible += common(found.get(pair), possible.get(pair));
    }
    return new Quality(
        100 * (1 - (foundSure + foundPossible) / (all + allSure)),
        100 * foundPossible / Math.max(1, all),
        100 * foundSure / allSure);
  }

  private static int common(Links one, Links other) {
    int[] both =
        Stream.of(one, other)
            .flatMapToInt(
                links ->
                    IntStream.range(0, links.size())
                        .map(at -> Links.pack(links.source(at), links.target(at))))
            .toArray();
    return one.size() + other.size() - Links.of(both).size();
  }
}
