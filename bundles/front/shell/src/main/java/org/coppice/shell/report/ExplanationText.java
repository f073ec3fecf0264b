package org.coppice.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.coppice.api.translate.Explanation;
import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;

/** Why a line was translated as it was, as indented lines to follow the translation. */
public final class ExplanationText {
  private static final String INDENT = "  ";

  private final List<String> lines = new ArrayList<>();

  private ExplanationText() {}

  /**
   * The origin, the derivation and links of each piece, and then each feature's share of the score.
   */
  public static List<String> of(Translation translation) {
    ExplanationText text = new ExplanationText();
    text.lines.add(INDENT + "origin: " + translation.origin().description());
    translation.explanations().forEach(text::addPiece);
    if (!translation.features().isEmpty()) {
      Table shares = new Table("lrrr", "feature", "value", "weight", "share");
      for (Translation.Feature feature : translation.features()) {
        shares.add(
            feature.name(),
            Units.fixed(feature.value(), 3),
            Units.fixed(feature.weight(), 3),
            Units.fixed(feature.share(), 3));
      }
      shares.add("score", "", "", Units.fixed(translation.score(), 3));
      text.addSection("features", shares.lines());
    }
    if (!translation.quality().equals(Quality.UNKNOWN)) {
      text.lines.add(INDENT + translation.quality().description());
    }
    return text.lines;
  }

  private void addPiece(Explanation piece) {
    lines.add(INDENT + "source: " + String.join(" ", piece.source()));
    lines.add(INDENT + "target: " + String.join(" ", piece.target()));
    lines.add(INDENT + "links: " + piece.links());
    Table rules = new Table("lrl", "words", "score", "rule");
    addRules(piece.derivation(), "", rules);
    addSection("derivation", rules.lines());
    piece.notes().forEach(this::addSection);
  }

  private void addSection(String heading, List<String> body) {
    lines.add(INDENT + heading + ":");
    body.forEach(line -> lines.add(INDENT + INDENT + line));
  }

  /** Glue only strings phrases together, so its phrases are listed side by side. */
  private static void addRules(Explanation.Node node, String indent, Table rules) {
    boolean glue = node.kind().equals("glue");
    if (!glue) {
      Explanation.Span span = node.sourceSpan();
      String kind = node.kind().equals("extracted") ? "" : "  (" + node.kind() + ")";
      rules.add(
          span.end() - span.start() > 1
              ? span.start() + "-" + (span.end() - 1)
              : String.valueOf(span.start()),
          Units.fixed(node.score(), 3),
          "%s[%s] %s => %s%s"
              .formatted(indent, node.label(), side(node.source()), side(node.target()), kind));
    }
    node.children().forEach(child -> addRules(child, glue ? indent : indent + INDENT, rules));
  }

  private static String side(List<Explanation.Symbol> symbols) {
    return symbols.stream()
        .map(s -> s.gap() < 0 ? s.text() : "[" + s.text() + "," + (s.gap() + 1) + "]")
        .collect(Collectors.joining(" "));
  }
}
