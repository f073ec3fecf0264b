package org.coppice.feature.functions;

import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.osgi.service.component.annotations.Component;

/**
 * How rare a rule is and what shape it has. The values follow from the rule's counts, sides and
 * links, so the table stores nothing for them and they keep up with pairs that are added.
 */
@Component(property = Services.NAME + "=rule-shape")
public final class RuleShape implements FeatureFunction {
  private static final List<String> NAMES =
      List.of(
          "rarity",
          "rarity-with-gaps",
          "has-gaps",
          "swapped-gaps",
          "unlinked-source",
          "unlinked-target");
  private static final int RARITY = 0;
  private static final int RARITY_WITH_GAPS = 1;
  private static final int HAS_GAPS = 2;
  private static final int SWAPPED_GAPS = 3;
  private static final int UNLINKED_SOURCE = 4;
  private static final int UNLINKED_TARGET = 5;

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    return new Shapes();
  }

  private static final class Shapes implements Features {
    @Override
    public List<String> denseNames() {
      return NAMES;
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      if (rule.kind() != Rule.Kind.EXTRACTED && rule.kind() != Rule.Kind.ADDED) {
        return;
      }
      if (rule.counts().pairs() > 0) {
        values.dense(rule.arity() == 0 ? RARITY : RARITY_WITH_GAPS, 1.0 / rule.counts().pairs());
      }
      values.dense(HAS_GAPS, Math.min(rule.arity(), 1));
      values.dense(SWAPPED_GAPS, swapsGaps(rule) ? 1 : 0);
      Links links = rule.links();
      int linkedSource = 0;
      int linkedTarget = 0;
      for (int link = 0; link < links.size(); link++) {
        linkedSource += link == 0 || links.source(link - 1) != links.source(link) ? 1 : 0;
        linkedTarget += isFirstToItsTarget(links, link) ? 1 : 0;
      }
      values.dense(UNLINKED_SOURCE, rule.source().length - rule.arity() - linkedSource);
      values.dense(UNLINKED_TARGET, rule.target().length - rule.arity() - linkedTarget);
    }

    private static boolean swapsGaps(Rule rule) {
      int next = 0;
      for (int symbol : rule.target()) {
        if (Rule.isGap(symbol) && Rule.gapIndex(symbol) != next++) {
          return true;
        }
      }
      return false;
    }

    private static boolean isFirstToItsTarget(Links links, int link) {
      int earlier = 0;
      while (links.target(earlier) != links.target(link)) {
        earlier++;
      }
      return earlier == link;
    }
  }
}
