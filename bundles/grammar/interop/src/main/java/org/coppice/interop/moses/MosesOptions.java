package org.coppice.interop.moses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.interop.ConfigLine;

/** Checks that every section of a {@code moses.ini} is one that the import honours. */
final class MosesOptions {
  private static final Set<String> READ =
      Set.of(
          "feature",
          "weight",
          "max-chart-span",
          "cube-pruning-pop-limit",
          "non-terminals",
          "unknown-lhs");

  /** These change how Moses prunes or reports, and never the score of a translation. */
  private static final Set<String> WITHOUT_COUNTERPART =
      Set.of(
          "stack",
          "beam-threshold",
          "rule-limit",
          "threads",
          "verbose",
          "v",
          "n-best-list",
          "n-best-factor",
          "cube-pruning-diversity",
          "cube-pruning-lazy-scoring",
          "distortion-limit");

  /** The values that the other known sections may have. */
  private static final Map<String, String> ALLOWED =
      Map.of(
          "input-factors", "0",
          "output-factors", "0",
          "search-algorithm", "3",
          "inputtype", "0|3",
          "mapping", "(\\d+)\\s+T\\s+\\1");

  private MosesOptions() {}

  static void check(MosesIni ini, Progress progress) {
    if (ini.integer("search-algorithm", 0, 0) != 3) {
      throw ini.error(
          "only hierarchical systems, with [search-algorithm] 3, can be imported; a phrase-based one must be trained again from its corpus");
    }
    List<String> unused = new ArrayList<>();
    for (MosesIni.Section section : ini.sections()) {
      String allowed = ALLOWED.get(section.name());
      if (allowed != null) {
        requireValues(section, allowed);
      } else if (WITHOUT_COUNTERPART.contains(section.name())) {
        unused.add("[" + section.name() + "]");
      } else if (!READ.contains(section.name())) {
        throw section
            .header()
            .error("the option [" + section.name() + "] is not supported; remove it");
      }
    }
    if (!unused.isEmpty()) {
      progress.warn("not carried over, as they change no score: " + String.join(", ", unused));
    }
  }

  private static void requireValues(MosesIni.Section section, String allowed) {
    for (ConfigLine line : section.lines()) {
      if (!line.text().matches(allowed)) {
        throw line.error(
            "["
                + section.name()
                + "] "
                + line.text()
                + " is not supported; only plain text with one factor, and one decoding step for each table, is");
      }
    }
  }
}
