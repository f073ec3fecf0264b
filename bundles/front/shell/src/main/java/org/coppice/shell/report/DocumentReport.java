package org.coppice.shell.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.text.Document;
import org.coppice.api.translate.Translation;

/** Says what became of a document's entries. */
public final class DocumentReport {
  private DocumentReport() {}

  /** For a format that counts no entries, each text is one, and none is said to be kept. */
  public static String of(Optional<Document.Summary> summary, List<Translation> translations) {
    List<List<Integer>> filled =
        summary
            .map(Document.Summary::filled)
            .orElseGet(() -> IntStream.range(0, translations.size()).mapToObj(List::of).toList());
    Map<Translation.Origin.Kind, Long> origins =
        filled.stream()
            .map(
                entry ->
                    entry.stream()
                        .map(i -> translations.get(i).origin())
                        .reduce(Translation.Origin::and)
                        .orElseThrow())
            .collect(Collectors.groupingBy(Translation.Origin::kind, Collectors.counting()));
    long machine = origins.getOrDefault(Translation.Origin.Kind.MACHINE, 0L);
    long repaired = origins.getOrDefault(Translation.Origin.Kind.REPAIRED, 0L);
    StringJoiner report = new StringJoiner(", ");
    summary.ifPresent(counts -> report.add(Units.count(counts.kept()) + " kept"));
    report.add(Units.count(filled.size() - machine - repaired) + " matched");
    addIfAny(report, repaired, "repaired from a close match");
    report.add(Units.count(machine) + " machine-translated");
    addIfAny(report, summary.map(Document.Summary::unfilled).orElse(0), "left untranslated");
    addIfAny(report, summary.map(Document.Summary::obsolete).orElse(0), "obsolete");
    return report.toString();
  }

  private static void addIfAny(StringJoiner report, long count, String what) {
    if (count > 0) {
      report.add(Units.count(count) + " " + what);
    }
  }
}
