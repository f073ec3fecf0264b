package org.coppice.core.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How strongly each piece stands for each word of the source. Links alone are noisy, so spelling
 * and the {@link Lexicon} count too.
 */
final class Evidence {
  /** A word, a part of one that starts with a capital, or a mark. */
  static final Pattern UNIT =
      Pattern.compile(
          "[\\p{L}\\d](?:(?!(?<=\\p{Ll})\\p{Lu})[\\p{L}\\p{M}\\d&&[^\\u2E80-\\uA000]])*+|\\S");

  private static final double LINK = 0.8;

  private static final double UNLINKED = 0.6;
  private static final double PARTIAL = 0.9;
  private static final double SMOOTHING = 0.5;

  /** A word that stands for words on both sides of a tag rather goes inside. */
  private static final double RIVAL = 0.7;

  /** What is left for the farther occurrences of a source word. */
  private static final double FARTHER = 0.4;

  private static final int SHORTEST_PART = 4;
  private static final int LONGEST_ENDING = 2;

  /** In a longer sentence, only links count. */
  private static final int LONGEST_SCOPE = 3000;

  private record Support(Range source, double strength) {}

  private final Bare bare;
  private final List<Piece> pieces;
  private final Lexicon lexicon;
  private final IdentityHashMap<Piece, List<Support>> supports = new IdentityHashMap<>();

  Evidence(Bare bare, List<Piece> pieces, Lexicon lexicon) {
    this.bare = bare;
    this.pieces = pieces;
    this.lexicon = lexicon;
  }

  /** From -1, if a word surely translates something else than a stretch, to 1. */
  double isFrom(int at, Range held) {
    Piece piece = pieces.get(at);
    if (!supports.containsKey(piece)) {
      weigh(sentence(at), piece.scope);
    }
    double inside = 0;
    double outside = 0;
    for (Support support : supports.getOrDefault(piece, List.of())) {
      if (held.overlaps(support.source())) {
        inside = Math.max(inside, support.strength());
      } else {
        outside = Math.max(outside, support.strength());
      }
    }
    return (inside - RIVAL * outside) / (inside + outside + SMOOTHING);
  }

  private List<Piece> sentence(int at) {
    Range scope = pieces.get(at).scope;
    int start = at;
    int end = at;
    while (start > 0 && pieces.get(start - 1).scope.equals(scope)) {
      start--;
    }
    while (end < pieces.size() && pieces.get(end).scope.equals(scope)) {
      end++;
    }
    return pieces.subList(start, end).stream().filter(one -> one.kind == Piece.Kind.WORD).toList();
  }

  private void weigh(List<Piece> words, Range scope) {
    if (scope.length() > LONGEST_SCOPE) {
      for (Piece word : words) {
        supports.put(word, word.sources.stream().map(one -> new Support(one, LINK)).toList());
      }
      return;
    }
    words.forEach(word -> supports.put(word, new ArrayList<>()));
    List<String> spellings = words.stream().map(word -> fold(word.text)).toList();
    int[] anchors = anchors(words, scope);
    Map<String, List<Range>> occurrences = new HashMap<>();
    for (Range unit : units(scope)) {
      occurrences.computeIfAbsent(fold(unit.of(bare.text)), key -> new ArrayList<>()).add(unit);
    }
    occurrences.forEach(
        (source, places) -> {
          Map<String, Double> translations = new HashMap<>();
          translations.putAll(lexicon.translations(places.get(0).of(bare.text)));
          translations.put(source, 1.0);
          double[] likeness =
              spellings.stream().mapToDouble(word -> likeness(word, translations)).toArray();
          double best = Arrays.stream(likeness).max().orElse(0);
          for (int i = 0; i < likeness.length; i++) {
            support(words.get(i), anchors[i], places, likeness[i], best);
          }
        });
  }

  /** Where in the source each word is: at its link, or else at that of the word before. */
  private static int[] anchors(List<Piece> words, Range scope) {
    int[] anchors = new int[words.size()];
    int last = scope.start();
    for (int i = 0; i < anchors.length; i++) {
      List<Range> sources = words.get(i).sources;
      last = sources.isEmpty() ? last : sources.get(0).end();
      anchors[i] = last;
    }
    return anchors;
  }

  /** Of a source word that occurs twice, a piece stands for the linked one, or else the nearer. */
  private void support(Piece word, int anchor, List<Range> places, double likeness, double best) {
    List<Range> linked = places.stream().filter(word::isLinkedTo).toList();
    // A link counts for less if its source word has a surer translation elsewhere.
    double strength =
        linked.isEmpty() ? UNLINKED * likeness : likeness + LINK * (1 - (best - likeness));
    if (strength > 0) {
      Range nearest =
          Collections.min(
              places, Comparator.comparingInt(place -> Math.abs(place.start() - anchor)));
      for (Range place : linked.isEmpty() ? places : linked) {
        double share = linked.isEmpty() && !place.equals(nearest) ? FARTHER : 1;
        Objects.requireNonNull(supports.get(word)).add(new Support(place, share * strength));
      }
    }
  }

  private List<Range> units(Range scope) {
    List<Range> units = new ArrayList<>();
    Matcher unit = UNIT.matcher(bare.text);
    for (int at = scope.start(); at < scope.end(); ) {
      int tag = bare.boundaries.nextSetBit(at + 1);
      int end = tag < 0 ? scope.end() : Math.min(tag, scope.end());
      unit.region(at, end).results().forEach(one -> units.add(new Range(one.start(), one.end())));
      at = end;
    }
    return units;
  }

  /** A word may be a translation, another form of one, or a compound with one. */
  private static double likeness(String word, Map<String, Double> translations) {
    double best = translations.getOrDefault(word, 0.0);
    for (Map.Entry<String, Double> translation : translations.entrySet()) {
      String form = translation.getKey();
      int stem = Math.max(SHORTEST_PART, form.length() - LONGEST_ENDING);
      if (form.length() >= stem && word.contains(form.substring(0, stem))) {
        best = Math.max(best, PARTIAL * translation.getValue());
      }
    }
    return best;
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
