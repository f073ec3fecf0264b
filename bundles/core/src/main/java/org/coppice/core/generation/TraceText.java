package org.coppice.core.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.Settings;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.TraceNode;
import org.coppice.api.generation.TraceStep;

/**
 * Writes a trace as lines. A well-formed node is {@code (a b)}, an inconsistent one {@code *(a b)}
 * and an undetermined one {@code ?(a b)}.
 */
public final class TraceText {
  private TraceText() {}

  /** A line for each step of each attempt, and one that sums the attempt up. */
  public static List<String> lines(GeneratorChain.Attempts attempts) {
    List<String> lines = new ArrayList<>();
    for (GeneratorChain.Attempt attempt : attempts.all()) {
      Generation result = attempt.result();
      result.steps().forEach(step -> lines.add(line(step)));
      lines.add(
          "%s: %s; rewrites: %d; combinations: %d"
              .formatted(
                  attempt.generator(),
                  Settings.spelling(result.outcome().name()),
                  result.rewrites(),
                  result.combinations()));
    }
    return lines;
  }

  private static String line(TraceStep step) {
    String trees = step.trees().stream().map(TraceText::tree).collect(Collectors.joining(" | "));
    String line = "%-8s%s".formatted(Settings.spelling(step.operation().name()), trees);
    if (step.moved() == null || step.partner() == null) {
      return line;
    }
    String place = step.rule().split(" \\(", 2)[0];
    return "%s    \"%s\" with \"%s\" by %s"
        .formatted(line, step.moved().text(), step.partner().text(), place);
  }

  private static String tree(TraceNode node) {
    if (node.children().isEmpty()) {
      return node.text();
    }
    String mark =
        switch (node.state()) {
          case WELL_FORMED -> "";
          case INCONSISTENT -> "*";
          case UNDETERMINED -> "?";
        };
    return mark + "(" + tree(node.children().get(0)) + " " + tree(node.children().get(1)) + ")";
  }
}
