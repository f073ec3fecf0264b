package org.coppice.web.documents;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.text.DocumentFormat;

/** The endings of files, for clients that offer only those. A format does not name its own. */
public final class Extensions {
  private static final Map<String, String> BY_FORMAT =
      Map.ofEntries(
          Map.entry("android", ".xml"),
          Map.entry("csv", ".csv .tsv"),
          Map.entry("html", ".htm .html .xhtml"),
          Map.entry("json", ".arb .json"),
          Map.entry("markdown", ".md"),
          Map.entry("po", ".po .pot"),
          Map.entry("qt", ".ts"),
          Map.entry("xliff", ".xlf .xliff"),
          Map.entry("yaml", ".yaml .yml"));

  private Extensions() {}

  /** Those of plain text and of the installed formats. Most formats are named after theirs. */
  public static List<String> of(Services services) {
    return Stream.concat(
            Stream.of(TextDocument.EXTENSION),
            services.names(DocumentFormat.class).stream()
                .flatMap(
                    name -> Stream.of(BY_FORMAT.getOrDefault(name, "." + name).split(" ", -1))))
        .distinct()
        .sorted()
        .toList();
  }
}
