package org.coppice.translator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coppice.memory.Glossary;

/**
 * As many tokens as are decoded at once.
 *
 * @param terms the glossary's terms in them
 * @param sentence the text whose initial capital the translation follows
 */
record Passage(List<String> tokens, List<Glossary.Match> terms, String sentence) {
  /** A sentence in lower case, for a passage that continues another. */
  private static final String CONTINUATION = "and";

  /** Cuts a sentence's tokens into passages of at most so many, but never within a term. */
  static List<Passage> cut(
      String sentence, List<String> tokens, List<Glossary.Match> terms, int maxLength) {
    Passage whole = new Passage(tokens, terms, sentence);
    List<Passage> passages = new ArrayList<>();
    int start = 0;
    while (start < tokens.size()) {
      int end = whole.endOf(start, start + maxLength);
      passages.add(whole.slice(start, end));
      start = end;
    }
    return passages;
  }

  /** After the last punctuation in the second half of the longest passage allowed. */
  private int endOf(int start, int limit) {
    if (limit >= tokens.size()) {
      return tokens.size();
    }
    int end = limit;
    for (int i = limit; i > (start + limit) / 2; i--) {
      if (tokens.get(i - 1).codePoints().noneMatch(Character::isLetterOrDigit)) {
        end = i;
        break;
      }
    }
    for (Glossary.Match term : terms) {
      if (term.start() < end && end < term.end()) {
        return term.end();
      }
    }
    return end;
  }

  Passage slice(int start, int end) {
    return new Passage(
        tokens.subList(start, end),
        terms.stream()
            .filter(term -> term.start() >= start && term.end() <= end)
            .map(
                term ->
                    new Glossary.Match(term.start() - start, term.end() - start, term.targets()))
            .toList(),
        start == 0 ? sentence : CONTINUATION);
  }

  /** The tokens untranslated, except for the terms. */
  List<String> copy() {
    List<String> copy = new ArrayList<>();
    int at = 0;
    for (Glossary.Match term : terms) {
      copy.addAll(tokens.subList(at, term.start()));
      copy.addAll(term.targets().get(0));
      at = term.end();
    }
    copy.addAll(tokens.subList(at, tokens.size()));
    return copy;
  }

  /** The positions that terms take up. */
  BitSet inTerms() {
    BitSet positions = new BitSet();
    terms.forEach(term -> positions.set(term.start(), term.end()));
    return positions;
  }
}
