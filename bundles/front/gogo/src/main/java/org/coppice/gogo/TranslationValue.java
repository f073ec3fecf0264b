package org.coppice.gogo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.translate.Translation;
import org.coppice.shell.report.ExplanationText;
import org.coppice.shell.report.Table;
import org.coppice.shell.report.Units;

/** A translation, which prints as its text. */
public final class TranslationValue {
  private final Translation translation;

  private TranslationValue(Translation translation) {
    this.translation = translation;
  }

  /** The list prints with its scores. The best one's problems are told as warnings. */
  static List<TranslationValue> of(List<Translation> best) {
    Stream.concat(best.get(0).problems().stream(), best.get(0).warnings().stream())
        .forEach(new SessionProgress()::warn);
    Table table = new Table("rl", "score", "translation");
    best.forEach(each -> table.add(Units.fixed(each.score(), 3), each.text()));
    return new Values<>(best.stream().map(TranslationValue::new).toList(), table.lines());
  }

  public String text() {
    return translation.text();
  }

  public double score() {
    return translation.score();
  }

  public String origin() {
    return translation.origin().description();
  }

  /** The values of the dense features. */
  public Map<String, Double> features() {
    Map<String, Double> values = new LinkedHashMap<>();
    translation.features().forEach(feature -> values.put(feature.name(), feature.value()));
    return new Figures(values);
  }

  public List<AppliedRule> rules() {
    return new Values<>(
        translation.explanations().stream()
            .flatMap(piece -> AppliedRule.of(piece.derivation()))
            .toList());
  }

  /** What {@code translate --explain} prints. */
  public String explain() {
    return text() + "\n" + String.join("\n", ExplanationText.of(translation));
  }

  @Override
  public String toString() {
    return text();
  }
}
