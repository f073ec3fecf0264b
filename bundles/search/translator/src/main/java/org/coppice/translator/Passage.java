package org.coppice.translator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.corpus.Links;
import org.coppice.memory.Glossary;

/**
 * As many tokens as are decoded at once.
 *
 * @param terms the glossary's terms in them
 * @param sentence the text whose initial capital the translation follows
 * @param offset how many tokens of the sentence come before it
 */
record Passage(List<String> tokens, List<Glossary.Match> terms, String sentence, int offset) {
  /** A sentence in lower case, for a passage that continues another. */
  private static final String CONTINUATION = "and";

  /** Cuts a sentence's tokens into passages of at most so many, but never within a term. */
  static List<Passage> cut(
      String sentence, List<String> tokens, List<Glossary.Match> terms, int maxLength) {
    Passage whole = new Passage(tokens, terms, sentence, 0);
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
        start == 0 ? sentence : CONTINUATION,
        offset + start);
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

  /** A candidate for this passage, with a text. */
  Rendering rendering(String text, Candidate candidate) {
    Links links = Links.of(Rendering.moved(candidate.links(), offset, 0).toArray());
    return new Rendering(text, candidate.tokens(), links, List.of(candidate));
  }

  /** The {@link #copy}, with each token linked to the one in its place. */
  Rendering copied() {
    List<String> copy = copy();
    Links links =
        Links.of(
            IntStream.range(0, copy.size())
                .map(i -> Links.pack(i * tokens.size() / copy.size(), i))
                .toArray());
    return new Rendering(
        "", copy, Links.of(Rendering.moved(links, offset, 0).toArray()), List.of());
  }

  /** The positions that terms take up. */
  BitSet inTerms() {
    BitSet positions = new BitSet();
    terms.forEach(term -> positions.set(term.start(), term.end()));
    return positions;
  }
}
