package org.coppice.core.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.coppice.api.grammar.Rule;
import org.coppice.api.text.TextCodec;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.text.Tokens;

/** Numbers the words and labels of one query, and notes those that the model has never seen. */
public final class QueryWords {
  private final Vocabulary vocabulary;
  private final List<String> labels;
  private final List<String> unknown = new ArrayList<>();

  /** For a model with these words and labels. */
  public QueryWords(Vocabulary vocabulary, List<String> labels) {
    this.vocabulary = vocabulary;
    this.labels = labels;
  }

  /** A label's index, or -1. */
  public int label(String name) {
    if (!labels.contains(name)) {
      unknown.add("the label '" + name + "'");
    }
    return labels.indexOf(name);
  }

  /** A token's id, or {@link Vocabulary#NONE}. */
  public int word(String token) {
    if (vocabulary.id(token) == Vocabulary.NONE) {
      unknown.add("the word '" + token + "'");
    }
    return vocabulary.id(token);
  }

  /**
   * The symbols of a phrase.
   *
   * @param gap the token that stands for a gap; if it is empty, none does
   * @param tokenized whether even what the model does not know is left whole
   */
  public int[] phrase(String text, TextCodec codec, String gap, boolean tokenized) {
    IntStream.Builder symbols = IntStream.builder();
    for (String chunk : Tokens.split(text)) {
      if (chunk.equals(gap)) {
        symbols.add(Rule.GAP);
        continue;
      }
      boolean isToken = tokenized || vocabulary.id(chunk) != Vocabulary.NONE;
      for (String token : isToken ? List.of(chunk) : codec.tokenizePhrase(chunk)) {
        symbols.add(word(token));
      }
    }
    return symbols.build().toArray();
  }

  /** Why nothing can match, if a word or label was unknown. */
  public Optional<String> obstacle() {
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of("the model does not know " + String.join(" or ", unknown));
  }
}
