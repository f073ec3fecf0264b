package org.coppice.grammar.ghkm;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.cluster.Buckets;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.syntax.Tree;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.flow.SharedCorpora;
import org.coppice.core.grammar.LexicalTable;
import org.coppice.core.grammar.RuleCounter;
import org.coppice.core.grammar.TargetTotals;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** String-to-tree rules (Galley et al. 2006) as a service. The defaults are the paper's. */
@Component(property = Services.NAME + "=ghkm")
@Designate(ocd = GhkmExtractor.Config.class)
public final class GhkmExtractor implements GrammarExtractor {
  /** Where an unaligned source word may go. */
  public enum Unaligned {
    /** To the highest rule that can take it. */
    HIGHEST,
    /** To each rule that can take it, in different derivations. */
    ALL
  }

  @ObjectClassDefinition(name = "GHKM extractor")
  public @interface Config {
    @AttributeDefinition(description = "How phrases of three or more children are split first")
    Binarization binarize() default Binarization.NONE;

    @AttributeDefinition(description = "Keep a ROOT or TOP node that has a single child")
    boolean keepRoot() default true;

    @AttributeDefinition(
        description =
            "The largest composed rule, in inner nodes that are not parts of speech: none, a number, or all")
    String compose() default "none";

    @AttributeDefinition(
        description = "Composition at a tree node stops at this many rules",
        min = "1")
    int rulesPerNode() default 10_000;

    @AttributeDefinition(description = "Where an unaligned source word is attached")
    Unaligned unaligned() default Unaligned.HIGHEST;

    @AttributeDefinition(
        description = "A longer run of unaligned words gets only its highest attachment",
        min = "1",
        max = "100")
    int maxUnalignedRun() default 4;

    @AttributeDefinition(
        description =
            "The most gap bounds that no source word anchors; 3 keeps decoding cubic, and 0 is no limit",
        min = "0")
    int maxScope() default 0;

    @AttributeDefinition(description = "What the rule probability is conditioned on")
    Estimator estimator() default Estimator.ROOT;

    @AttributeDefinition(description = "The rounds of EM that train that probability", min = "0")
    int emRounds() default 0;

    @AttributeDefinition(
        description =
            "Count rules that differ only in inner nodes as one, with its commonest tree; for the root estimator")
    boolean mergeTrees() default false;

    @AttributeDefinition(
        description = "Drop rules without source words that fewer pairs gave",
        min = "1")
    int minUnlexicalizedPairs() default 1;

    @AttributeDefinition(description = "Drop rules with gaps that fewer pairs gave", min = "1")
    int minGappedPairs() default 1;

    @AttributeDefinition(
        description =
            "Also score rules without their labels, by rarity, and for having no source words")
    boolean extraScores() default false;

    @AttributeDefinition(
        description =
            "Make labels preferences: smooth the rules' counts over all labels, let a gap take any label at a cost, and score the label of a sentence's root")
    boolean softLabels() default false;

    @AttributeDefinition(
        description = "How many likely parts of speech an unknown word may have",
        min = "0")
    int unknownLabels() default 4;
  }

  @Override
  public boolean needsTrees() {
    return true;
  }

  @Override
  public Settings published() {
    return Settings.of(
        Map.of(
            "binarize", "none",
            "keep-root", "true",
            "max-scope", "0",
            "merge-trees", "false",
            "min-unlexicalized-pairs", "1",
            "min-gapped-pairs", "1",
            "extra-scores", "false",
            "soft-labels", "false",
            "unknown-labels", "0"));
  }

  @Override
  public void extract(AlignedCorpus corpus, RuleSink sink, Settings settings, Work work) {
    throw new UsageException(
        "ghkm needs the target trees; give --trees, or put the parse stage before extract");
  }

  @Override
  public void extract(
      AlignedCorpus corpus, List<Tree> trees, RuleSink sink, Settings settings, Work work)
      throws IOException {
    Config config = settings.as(Config.class);
    GhkmLimits limits = GhkmLimits.of(config);
    try (Dataflow flow = Dataflows.open(work)) {
      Pcfg pcfg = new Pcfg();
      Treebank treebank =
          new Treebank(
              SharedCorpora.corpus(flow, corpus),
              SharedCorpora.trees(flow, trees),
              new TreeEncoder(config.binarize(), config.keepRoot(), config.softLabels()),
              pcfg,
              work.progress());
      check(treebank, work.progress());
      boolean byRoot = config.estimator() == Estimator.ROOT;
      ForestCounts counts = new ForestCounts(treebank, limits, byRoot, config.softLabels());
      RuleCounter counter =
          RuleCounter.count(
              flow, corpus.size(), () -> counts, byRoot ? TargetTotals::side : Estimator::treeSide);
      ForestCounts.report(counter, work.progress());
      Buckets trained =
          config.emRounds() == 0
              ? null
              : new ShardedEm(flow, treebank, limits, byRoot, counter.tableShards())
                  .train(config.emRounds(), work.progress());
      GhkmRuleScorer scorer =
          new GhkmRuleScorer(
              config, treebank.labels(), pcfg, LexicalTable.of(corpus), counter, trained);
      work.progress().count("rules", counter.score(scorer.schema(), scorer, sink, work.scratch()));
    }
  }

  private static void check(Treebank treebank, Progress progress) {
    if (treebank.usable() == 0) {
      throw new CoppiceException("no sentence pair has a tree; check the parser's output");
    }
    int skipped = treebank.size() - treebank.usable();
    if (skipped > 0) {
      progress.warn("skipped " + skipped + " of " + treebank.size() + " pairs that have no tree");
      progress.count("pairs skipped for having no tree", skipped);
    }
  }
}
