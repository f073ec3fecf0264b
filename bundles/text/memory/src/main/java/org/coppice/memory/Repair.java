package org.coppice.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.SpanOption;

/**
 * A way to turn a close match's translation into a sentence's (Koehn and Senellart 2010). As there,
 * the decoder reads the new words in the order of the translation, between the kept stretches, each
 * of which is one forced word to it.
 *
 * @param target the match's translation
 * @param parts in the order of the translation
 * @param links from the sentence to the kept words of {@code target}
 * @param length the number of the sentence's words
 * @param doubts how many changes had no link to say where they belong
 */
public record Repair(
    int[] target, List<Part> parts, Links links, int percent, int length, int doubts) {
  /** How many of a sentence's closest matches are tried. */
  public static final int MATCHES = 2;

  /** Words of the match's translation that are kept, or else words of the sentence that are new. */
  public record Part(int start, int end, boolean kept) {}

  /** The different repairs of a match that keep some of its translation, the smallest first. */
  public static List<Repair> of(int[] sentence, AlignedPair match, int percent) {
    Set<List<Part>> seen = new HashSet<>();
    return Stream.of(Mismatch.Reach.values())
        .map(reach -> new Mismatch(sentence, match, reach).repair(percent))
        .filter(repair -> repair.links().size() > 0 && seen.add(repair.parts()))
        .toList();
  }

  /**
   * What the decoder reads.
   *
   * @param sentence gives the word at a position
   * @param word spells a word of the translation, which stands for the stretch that it starts
   */
  public <T> List<T> input(IntFunction<T> sentence, IntFunction<T> word) {
    List<T> input = new ArrayList<>();
    for (Part part : parts) {
      if (part.kept()) {
        input.add(word.apply(target[part.start()]));
      } else {
        IntStream.range(part.start(), part.end()).mapToObj(sentence).forEach(input::add);
      }
    }
    return input;
  }

  /** The kept stretches, as the forced translations of their words of the {@link #input}. */
  public List<SpanOption> options() {
    List<SpanOption> options = new ArrayList<>();
    int at = 0;
    for (Part part : parts) {
      if (part.kept()) {
        options.add(
            new SpanOption(at, at + 1, Arrays.copyOfRange(target, part.start(), part.end()), true));
      }
      at += part.kept() ? 1 : part.end() - part.start();
    }
    return options;
  }

  /**
   * The links from the sentence to the decoder's output, unless that has reordered the kept parts.
   *
   * @param decoded the links from the {@link #input} to that output
   */
  public Optional<Links> link(Links decoded) {
    IntStream.Builder all = IntStream.builder();
    int at = 0;
    int previous = -1;
    for (Part part : parts) {
      if (part.kept()) {
        int first = targets(decoded, at++).min().orElse(-1);
        if (first <= previous) {
          return Optional.empty();
        }
        previous = first;
        IntStream.range(0, links.size())
            .filter(link -> part.start() <= links.target(link) && links.target(link) < part.end())
            .forEach(
                link ->
                    all.add(
                        Links.pack(links.source(link), first + links.target(link) - part.start())));
      } else {
        for (int word = part.start(); word < part.end(); word++) {
          int source = word;
          targets(decoded, at++).forEach(to -> all.add(Links.pack(source, to)));
        }
      }
    }
    return Optional.of(Links.of(all.build().toArray()));
  }

  private static IntStream targets(Links links, int source) {
    return IntStream.range(0, links.size())
        .filter(link -> links.source(link) == source)
        .map(links::target);
  }

  /** Whether a word of the sentence has the match's translation. */
  public boolean keeps(int word) {
    return parts.stream()
        .noneMatch(part -> !part.kept() && part.start() <= word && word < part.end());
  }

  double keptShare() {
    return IntStream.range(0, length).filter(this::keeps).count() / (double) length;
  }
}
