package org.coppice.memory;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.text.TextCodec;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Corpora;
import org.coppice.core.text.WhiteSpace;

/**
 * Terms with their required translations. Whole tokens match, the longest term first. Case counts
 * only for acronyms, and to choose between terms that differ in nothing else. Thread-safe.
 */
public final class Glossary {
  /**
   * A term in a sentence, from {@code start} up to {@code end}.
   *
   * @param targets the tokens of each translation that it may have
   */
  public record Match(int start, int end, List<List<String>> targets) {}

  private record Entry(List<String> words, List<String> target, boolean acronym) {}

  private final TextCodec source;
  private final TextCodec target;
  private final Map<List<String>, List<Entry>> entries = new HashMap<>();
  private final Set<String> words = new HashSet<>();
  private int longest;

  /** A glossary for a model with these codecs. */
  public Glossary(List<TextPair> terms, TextCodec source, TextCodec target) {
    this.source = source;
    this.target = target;
    for (TextPair term : terms) {
      List<String> own = source.tokenizePhrase(term.source()).stream().map(source::text).toList();
      List<String> key = own.stream().map(Glossary::fold).toList();
      boolean acronym = term.source().matches("\\p{Lu}{2,4}");
      entries
          .computeIfAbsent(key, unused -> new ArrayList<>())
          .add(new Entry(own, target.tokenizePhrase(term.target()), acronym));
      words.addAll(key);
      longest = Math.max(longest, key.size());
    }
  }

  /** The terms of a file in any corpus format. As all must be used, an unclear row is an error. */
  public static List<TextPair> read(Services services, CorpusSource file) throws IOException {
    List<TextPair> terms = new ArrayList<>();
    if (Files.isRegularFile(file.path()) && !Corpora.isReadable(services, file)) {
      if (LineReader.readAll(file.path()).stream().allMatch(WhiteSpace::isBlank)) {
        return terms;
      }
      throw new CoppiceException(
          file.path() + ": this is no glossary; give each line a term, a tab and its translation");
    }
    Progress strict =
        new Progress() {
          private String warning = "";

          @Override
          public void warn(String message) {
            warning = message;
          }

          @Override
          public void count(String reason, long entries) {
            if (reason.equals(Corpora.IRREGULAR) || reason.equals(Corpora.MALFORMED)) {
              throw new CoppiceException(warning.replace(" (the entry is skipped)", ""));
            }
          }
        };
    Corpora.read(services, file, terms::add, strict);
    return terms;
  }

  private static String fold(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** Whether a token is part of some term, and so must keep its spelling. */
  public boolean hasWord(String token) {
    return !words.isEmpty() && words.contains(fold(source.text(token)));
  }

  /** The terms of a sentence, in order. They do not overlap. */
  public List<Match> find(List<String> tokens) {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<String> texts = tokens.stream().map(source::text).toList();
    List<String> keys = texts.stream().map(Glossary::fold).toList();
    List<Match> matches = new ArrayList<>();
    int start = 0;
    while (start < keys.size()) {
      int end = words.contains(keys.get(start)) ? Math.min(keys.size(), start + longest) : start;
      for (; end > start; end--) {
        List<List<String>> targets = targets(keys.subList(start, end), texts.subList(start, end));
        if (!targets.isEmpty()) {
          matches.add(new Match(start, end, targets));
          break;
        }
      }
      start = Math.max(end, start + 1);
    }
    return matches;
  }

  private List<List<String>> targets(List<String> key, List<String> written) {
    List<Entry> found = entries.getOrDefault(key, List.of());
    boolean exact = found.stream().anyMatch(entry -> entry.words().equals(written));
    return found.stream()
        .filter(entry -> exact ? entry.words().equals(written) : !entry.acronym())
        .map(Entry::target)
        .distinct()
        .toList();
  }

  /** Whether a finished translation uses every term of its source. */
  public boolean isFollowed(String text, String translation) {
    if (entries.isEmpty()) {
      return true;
    }
    List<String> used = folded(target.tokenizePhrase(translation));
    return find(source.tokenizePhrase(text)).stream()
        .allMatch(
            match ->
                match.targets().stream()
                    .anyMatch(term -> Collections.indexOfSubList(used, folded(term)) >= 0));
  }

  private List<String> folded(List<String> tokens) {
    return tokens.stream().map(token -> fold(target.text(token))).toList();
  }
}
