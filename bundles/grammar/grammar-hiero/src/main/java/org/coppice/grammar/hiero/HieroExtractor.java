package org.coppice.grammar.hiero;

import java.io.IOException;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Shared;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleSink;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.flow.SharedCorpora;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.TargetTotals;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/**
 * Hiero extraction (Chiang 2007, sections 3.2 and 4.1) as a service, with the added rules and the
 * two filters of Xiao et al. (2011, sections 4.2 and 6.1).
 */
@Component(property = Services.NAME + "=hiero")
@Designate(ocd = HieroExtractor.Config.class)
public final class HieroExtractor implements GrammarExtractor {
  /** The total that counts the dropped pairs. */
  private static final int DROPPED = 0;

  @ObjectClassDefinition(name = "Hiero extractor")
  public @interface Config {
    @AttributeDefinition(
        description =
            "Take only phrases whose edge words are linked; false lets them extend over unlinked words")
    boolean tight() default false;

    @AttributeDefinition(
        description =
            "Cut only tight phrases out of loose ones, which gives far fewer rules; false cuts loose ones too, as Moses does")
    boolean tightGaps() default true;

    @AttributeDefinition(
        description = "The most words on each side of an initial phrase",
        min = "1",
        max = "100")
    int maxSpan() default 10;

    @AttributeDefinition(
        description = "The most words and gaps in a source side",
        min = "1",
        max = "100")
    int maxSymbols() default 5;

    @AttributeDefinition(description = "The most gaps in a rule", min = "0", max = "10")
    int maxGaps() default 2;

    @AttributeDefinition(
        description = "The fewest source words that a gap replaces; Moses's default is 2",
        min = "1")
    int minGap() default 1;

    @AttributeDefinition(
        description =
            "Add the minimal rules that the limits forbid, so that forest training can reach every pair")
    boolean addedRules() default true;

    @AttributeDefinition(
        description =
            "Drop composed rules that fewer pairs gave; 2 drops those seen once. Minimal rules always stay",
        min = "1")
    int minComposedPairs() default 1;

    @AttributeDefinition(
        description = "min-composed-pairs applies only to rules with at least this many gaps",
        min = "0")
    int prunedGaps() default 0;

    @AttributeDefinition(
        description =
            "Drop pairs with a larger share of their source words in added rules; 1 keeps all",
        min = "0",
        max = "1")
    double maxAddedShare() default 1;

    @AttributeDefinition(
        description =
            "Share a count of 1 among the rules of each initial phrase; false counts a rule once for each pair, as kneser-ney always does")
    boolean fractional() default true;

    @AttributeDefinition(description = "How the two rule probabilities are smoothed")
    Smoothing smoothing() default Smoothing.GOOD_TURING;
  }

  @Override
  public void extract(AlignedCorpus corpus, RuleSink sink, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    HieroLimits limits = HieroLimits.of(config);
    try (Dataflow flow = Dataflows.open(work)) {
      RuleCounter counter =
          RuleCounter.count(
              flow,
              corpus.size(),
              extractions(SharedCorpora.corpus(flow, corpus), limits),
              TargetTotals::side);
      long dropped = counter.total(DROPPED);
      if (corpus.size() > 0 && dropped == corpus.size()) {
        throw new CoppiceException(
            "max-added-share drops every pair; raise it, or check the links");
      }
      HieroRuleScorer scorer = new HieroRuleScorer(config, LexicalTable.of(corpus), counter);
      counter.score(scorer.schema(), scorer, sink, work.scratch());
      if (limits.maxAddedShare() < 1) {
        work.progress().count("pairs dropped for added rules", dropped);
      }
    }
  }

  private static RuleCounter.Extractions extractions(
      Shared<AlignedCorpus> corpus, HieroLimits limits) {
    return () -> {
      PairRules rules = new PairRules(limits);
      return (pair, instances) -> {
        if (!rules.extract(corpus.get().pair(pair), instances)) {
          instances.addToTotal(DROPPED, 1);
        }
      };
    };
  }

  @Override
  public Optional<PairCounter> pairCounter(Settings settings) {
    return Optional.of(new PairRules(HieroLimits.of(settings.as(Config.class))));
  }

  @Override
  public Settings published() {
    return Settings.NONE
        .with("tight", true)
        .with("tight-gaps", false)
        .with("max-span", 10)
        .with("max-symbols", 5)
        .with("max-gaps", 2)
        .with("min-gap", 1)
        .with("added-rules", false)
        .with("min-composed-pairs", 1)
        .with("max-added-share", 1)
        .with("fractional", true)
        .with("smoothing", "none");
  }
}
