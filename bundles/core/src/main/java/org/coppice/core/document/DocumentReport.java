package org.coppice.core.document;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.text.Document;
import org.coppice.api.translate.Translation;

/**
 * What became of the entries of one or more documents.
 *
 * @param kept how many had a translation already; negative if the format does not count them
 */
public record DocumentReport(
    long kept, long matched, long repaired, long machine, long unfilled, long obsolete) {
  /** The report of no document. */
  public static final DocumentReport EMPTY = new DocumentReport(0, 0, 0, 0, 0, 0);

  /** For a format that counts no entries, each text is one. */
  static DocumentReport of(Optional<Document.Summary> summary, List<Translation> translations) {
    Document.Summary counts =
        summary.orElseGet(
            () ->
                new Document.Summary(
                    -1, IntStream.range(0, translations.size()).mapToObj(List::of).toList(), 0, 0));
    Map<Translation.Origin.Kind, Long> origins =
        counts.filled().stream()
            .map(
                entry ->
                    entry.stream()
                        .map(i -> translations.get(i).origin())
                        .reduce(Translation.Origin::and)
                        .orElseThrow())
            .collect(Collectors.groupingBy(Translation.Origin::kind, Collectors.counting()));
    long machine = origins.getOrDefault(Translation.Origin.Kind.MACHINE, 0L);
    long repaired = origins.getOrDefault(Translation.Origin.Kind.REPAIRED, 0L);
    return new DocumentReport(
        counts.kept(),
        counts.filled().size() - machine - repaired,
        repaired,
        machine,
        counts.unfilled(),
        counts.obsolete());
  }

  /** How many entries got a translation. */
  public long filled() {
    return matched + repaired + machine;
  }

  /** The counts of both. */
  public DocumentReport plus(DocumentReport other) {
    return new DocumentReport(
        Math.max(kept, 0) + Math.max(other.kept, 0),
        matched + other.matched,
        repaired + other.repaired,
        machine + other.machine,
        unfilled + other.unfilled,
        obsolete + other.obsolete);
  }

  /** The counts in words, such as "412 kept, 31 matched, 57 machine-translated". */
  public String description() {
    StringJoiner words = new StringJoiner(", ");
    add(words, kept, 0, "kept");
    add(words, matched, 0, "matched");
    add(words, repaired, 1, "repaired from a close match");
    add(words, machine, 0, "machine-translated");
    add(words, unfilled, 1, "left untranslated");
    add(words, obsolete, 1, "obsolete");
    return words.toString();
  }

  private static void add(StringJoiner words, long count, long leastShown, String what) {
    if (count >= leastShown) {
      words.add(String.format(Locale.ROOT, "%,d %s", count, what));
    }
  }
}
