package org.coppice.decoder;

import java.util.stream.IntStream;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/** A query's words, with the spans that only the caller's options may translate. */
final class SourceSentence {
  private final int[] words;
  private final SpanOption[] options;
  private final @Nullable SpanOption[] forcedBy;

  SourceSentence(Query query) {
    words = query.words();
    forcedBy = new SpanOption[words.length];
    for (SpanOption option : query.options()) {
      if (option.start() < 0 || option.start() >= option.end() || option.end() > words.length) {
        throw new IllegalArgumentException(
            span(option) + " is not within " + words.length + " words");
      }
      if (option.forced()) {
        force(option);
      }
    }
    options = query.options().stream().filter(this::isUsable).toArray(SpanOption[]::new);
  }

  private void force(SpanOption option) {
    for (int i = option.start(); i < option.end(); i++) {
      SpanOption other = forcedBy[i];
      if (other != null && (other.start() != option.start() || other.end() != option.end())) {
        throw new IllegalArgumentException(
            "forced spans overlap: " + span(other) + " and " + span(option));
      }
      forcedBy[i] = option;
    }
  }

  private boolean isUsable(SpanOption option) {
    return option.forced()
        || IntStream.range(option.start(), option.end()).noneMatch(this::isForced);
  }

  private static String span(SpanOption option) {
    return option.start() + ".." + option.end();
  }

  int length() {
    return words.length;
  }

  int[] words() {
    return words;
  }

  SpanOption[] options() {
    return options;
  }

  boolean isForced(int position) {
    return forcedBy[position] != null;
  }

  /** The word as the table's rules see it. */
  int matchable(int position) {
    return isForced(position) ? Vocabulary.NONE : words[position];
  }
}
