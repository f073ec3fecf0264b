package org.coppice.api.grammar;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An immutable snapshot of a table. Thread-safe; close it when no thread reads any more. Read
 * failures are {@link java.io.UncheckedIOException}s.
 */
@ConsumerType
public interface RuleTable extends Closeable {
  /** Looks up source sides. It belongs to one thread. */
  @ConsumerType
  interface Cursor {
    /** Whether any source side is, or starts with, the first {@code length} symbols. */
    boolean hasPrefix(int[] symbols, int length);

    /**
     * Like {@link #hasPrefix}, but it may overlook {@linkplain Rule.Kind#ADDED added} rules. Their
     * rows of gaps match a sentence in so many ways that a parser should not follow them in vain.
     */
    default boolean hasExtractedPrefix(int[] symbols, int length) {
      return hasPrefix(symbols, length);
    }

    /**
     * The rules whose source side is the first {@code length} symbols, best first, at most {@code
     * limit} of them. Straight after {@link #hasPrefix} of the same symbols, it needs no search.
     */
    List<Rule> rules(int[] symbols, int length, int limit);

    /**
     * Every symbol that comes after the first {@code length} symbols in some source side, in
     * ascending order; or null, if the store cannot tell by reading about {@code effort} sides. It
     * spares a parser the searches that would fail.
     */
    default int @Nullable [] followers(int[] symbols, int length, int effort) {
      return null;
    }

    /**
     * The table's rule that {@linkplain Rule#equals equals} this one, with its scores, links and
     * counts, or null. A store finds it without reading the other rules of its source side.
     */
    default @Nullable Rule find(Rule wanted) {
      List<Rule> rules = rules(wanted.source(), wanted.source().length, Integer.MAX_VALUE);
      int index = rules.indexOf(wanted);
      return index < 0 ? null : rules.get(index);
    }
  }

  /** The names of the scores and labels. */
  TableSchema schema();

  /** A new cursor. */
  Cursor cursor();

  /** Writes the whole table to a sink. */
  void copyTo(RuleSink sink) throws IOException;

  /** The libraries that wrote its files, by name, with their versions at that time. */
  default Map<String, String> libraries() {
    return Map.of();
  }
}
