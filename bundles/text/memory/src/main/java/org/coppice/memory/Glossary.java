package org.coppice.memory;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.TextCodec;

/**
 * Terms with their required translations. Whole tokens match, in any of their inflected forms: the
 * longest term first, and then one that is written as it stands. Case counts only for acronyms, and
 * to choose between terms that differ in nothing else. Thread-safe.
 */
public final class Glossary {
  private static final int MOST_FORMS = 50;
  private static final int SHORTEST_PART = 3;

  /**
   * A term in a sentence, from {@code start} up to {@code end}.
   *
   * @param targets the tokens of each translation that it may have
   */
  public record Match(int start, int end, List<List<String>> targets) {}

  /** A language of the model. */
  public record Side(TextCodec codec, Inflections inflections) {
    private List<String> texts(List<String> tokens) {
      return tokens.stream().map(codec::text).toList();
    }

    /** Whether some words are a term's, each in any form and case. */
    private boolean areFormsOf(List<String> words, List<String> term) {
      return IntStream.range(0, term.size())
          .allMatch(i -> forms(term.get(i)).contains(Inflections.fold(words.get(i))));
    }

    /** The word of the corpus that makes a compound with a form of a term, before or after it. */
    private Optional<String> restOfCompound(String compound, String term) {
      String whole = Inflections.fold(compound);
      return forms(term).stream()
          .filter(form -> whole.length() >= form.length() + SHORTEST_PART)
          .flatMap(
              form ->
                  Stream.of(
                      whole.startsWith(form) ? whole.substring(form.length()) : "",
                      whole.endsWith(form)
                          ? whole.substring(0, whole.length() - form.length())
                          : ""))
          .filter(inflections::isInCorpusInAnyCase)
          .findFirst();
    }

    private List<String> forms(String word) {
      String folded = Inflections.fold(word);
      return Stream.concat(Stream.of(folded), inflections.forms(folded).stream()).toList();
    }
  }

  private record Entry(List<String> words, List<String> target, boolean acronym) {}

  private record Occurrence(int start, List<Entry> entries, boolean inflected) {}

  private final Side source;
  private final Side target;
  private final Agreement agreement;

  /** The entries, under each form of their first word. */
  private final Map<String, List<Entry>> entries = new HashMap<>();

  private final Set<String> words = new HashSet<>();

  /** A glossary for a model with these languages. */
  public Glossary(List<TextPair> terms, Side source, Side target, Agreement agreement) {
    this.agreement = agreement;
    this.source = source;
    this.target = target;
    for (TextPair term : terms) {
      Entry entry =
          new Entry(
              source.texts(source.codec().tokenizePhrase(term.source())),
              target.codec().tokenizePhrase(term.target()),
              term.source().matches("\\p{Lu}{2,4}"));
      if (!entry.words().isEmpty()) {
        for (String form : source.forms(entry.words().get(0))) {
          entries.computeIfAbsent(form, unused -> new ArrayList<>()).add(entry);
        }
        entry.words().forEach(word -> words.addAll(source.forms(word)));
      }
    }
  }

  /** Whether translations may take other forms than the glossary gives. */
  public boolean inflects() {
    return !target.inflections().equals(Inflections.NONE);
  }

  /** Whether a token is part of some term, and so must keep its spelling. */
  public boolean hasWord(String token) {
    return !words.isEmpty() && words.contains(Inflections.fold(source.codec().text(token)));
  }

  /** The terms of a sentence, in order. They do not overlap. */
  public List<Match> find(List<String> tokens) {
    return occurrences(tokens).stream()
        .map(
            found ->
                new Match(
                    found.start(),
                    found.start() + found.entries().get(0).words().size(),
                    found.entries().stream()
                        .flatMap(entry -> forms(entry.target(), found.inflected()))
                        .distinct()
                        .toList()))
        .toList();
  }

  private List<Occurrence> occurrences(List<String> tokens) {
    List<String> texts = entries.isEmpty() ? List.of() : source.texts(tokens);
    List<Occurrence> occurrences = new ArrayList<>();
    int start = 0;
    while (start < texts.size()) {
      List<String> rest = texts.subList(start, texts.size());
      List<Entry> found = entriesAt(rest);
      if (!found.isEmpty()) {
        occurrences.add(new Occurrence(start, found, likeness(found.get(0), rest) == 0));
      }
      start += found.isEmpty() ? 1 : found.get(0).words().size();
    }
    return occurrences;
  }

  /** The entries that fit the start of some words best. */
  private List<Entry> entriesAt(List<String> rest) {
    List<Entry> fitting =
        entries.getOrDefault(Inflections.fold(rest.get(0)), List.of()).stream()
            .filter(entry -> entry.words().size() <= rest.size())
            .filter(entry -> source.areFormsOf(rest, entry.words()))
            .filter(entry -> !entry.acronym() || rest.get(0).startsWith(entry.words().get(0)))
            .toList();
    Comparator<Entry> fit =
        Comparator.comparingInt((Entry entry) -> entry.words().size())
            .thenComparingInt(entry -> likeness(entry, rest));
    return fitting.stream()
        .filter(entry -> fit.compare(entry, Collections.max(fitting, fit)) == 0)
        .toList();
  }

  /** 2 if a term is written as in the glossary, 1 if in another case, and 0 if it is inflected. */
  private static int likeness(Entry entry, List<String> rest) {
    String term = String.join(" ", entry.words());
    String written = String.join(" ", rest.subList(0, entry.words().size()));
    return term.equals(written) ? 2 : term.equalsIgnoreCase(written) ? 1 : 0;
  }

  /** The forms of a translation that suit a plain or an inflected term. */
  private Stream<List<String>> forms(List<String> translation, boolean inflected) {
    List<List<String>> phrases = List.of(List.of());
    for (String word : translation) {
      List<String> choices = forms(word, inflected);
      phrases =
          phrases.stream()
              .flatMap(
                  phrase ->
                      choices.stream()
                          .map(next -> Stream.concat(phrase.stream(), Stream.of(next)).toList()))
              .limit(MOST_FORMS)
              .toList();
    }
    return phrases.stream();
  }

  /**
   * The corpus's forms would always beat a plain form that the language model does not know, so
   * they then serve an inflected term only.
   */
  private List<String> forms(String word, boolean inflected) {
    Inflections inflections = target.inflections();
    Stream<String> others =
        inflected || inflections.isInCorpus(word)
            ? inflections.forms(word).stream().filter(inflections::isInCorpus)
            : Stream.of();
    List<String> all = Stream.concat(Stream.of(word), others).toList();
    List<String> suited =
        all.stream()
            .filter(form -> (form.equals(word) && !inflected) || agreement.suits(form, inflected))
            .toList();
    return suited.isEmpty() ? all : suited;
  }

  /** Whether a translation has a form of each term of its source, as often as that has the term. */
  public boolean isFollowed(String text, String translation) {
    if (entries.isEmpty()) {
      return true;
    }
    List<String> unused = new ArrayList<>(target.texts(target.codec().tokenizePhrase(translation)));
    return occurrences(source.codec().tokenizePhrase(text)).stream()
        .allMatch(
            found -> found.entries().stream().anyMatch(entry -> take(entry.target(), unused)));
  }

  private boolean take(List<String> tokens, List<String> unused) {
    List<String> term = target.texts(tokens);
    for (int start = 0; start + term.size() <= unused.size(); start++) {
      List<String> place = unused.subList(start, start + term.size());
      if (target.areFormsOf(place, term)) {
        Collections.fill(place, "");
        return true;
      }
    }
    for (int at = 0; term.size() == 1 && at < unused.size(); at++) {
      Optional<String> rest = target.restOfCompound(unused.get(at), term.get(0));
      if (rest.isPresent()) {
        unused.set(at, rest.get());
        return true;
      }
    }
    return false;
  }
}
