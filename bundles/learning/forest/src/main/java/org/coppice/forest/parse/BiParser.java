package org.coppice.forest.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Weights;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.grammar.Bispans;
import org.coppice.core.grammar.MinimalTree;
import org.coppice.core.model.Glue;
import org.coppice.forest.rules.SideHashes;
import org.coppice.forest.rules.TrainingRules;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pair's best reference derivation (Xiao et al. 2011, section 4.2). It visits only bi-spans
 * that agree with the word links, and the pair's minimal tree seeds the chart, so that there always
 * is a derivation.
 *
 * <p>Unlike the paper's, it puts the decoder's glue on top, may widen bi-spans over unlinked words,
 * and takes labelled rules with any number of gaps. Such a table has no seeds. It belongs to one
 * thread.
 */
public final class BiParser {

  private static final int UNARY_ROUNDS = 3;

  /** The price of each symbol of a rule that is used only where nothing else will do. */
  private static final double LAST_RESORT = -100;

  /**
   * How to parse.
   *
   * @param tight whether the edge words of a bi-span must have links
   * @param maxSpan the most source words under a rule that is no seed
   * @param countPrior the weight of the log of a rule's count
   * @param avoidsAdded whether added rules are a last resort, and do not compete by their scores
   */
  public record Options(boolean tight, int maxSpan, double countPrior, boolean avoidsAdded) {}

  /**
   * A reference derivation.
   *
   * @param isDecodable whether it needs neither added rules nor unscored rules
   */
  public record Parse(Derivation tree, boolean isDecodable) {}

  private final TrainingRules.Reader rules;
  private final FeatureSpace.Evaluator evaluator;
  private final Weights weights;
  private final Options options;

  /** A parser that scores rules by these weights. */
  public BiParser(
      TrainingRules.Reader rules, FeatureSpace features, Weights weights, Options options) {
    this.rules = rules;
    this.evaluator = features.evaluator();
    this.weights = weights;
    this.options = options;
  }

  /** The best derivation of a pair; null if a labelled table has none. */
  public @Nullable Parse parse(AlignedPair pair) {
    BispanItem best = new Chart(pair).parse();
    return best == null ? null : new Parse(best.toDerivation(), best.lastResorts() == 0);
  }

  private double score(Rule rule) {
    double count = rule.counts().pairs() > 0 ? rule.counts().pairs() : rule.counts().joint();
    double prior =
        options.countPrior() == 0 || count <= 0 ? 0 : options.countPrior() * Math.log(count);
    return evaluator.scoreRule(rule, weights) + prior;
  }

  private final class Chart {
    private final AlignedPair pair;
    private final int length;
    private final Bispans bispans;
    private final AllowedSpans allowed;
    private final Completion completion;

    /** By end, and then start. */
    private final @Nullable BispanCell[][] cells;

    Chart(AlignedPair pair) {
      this.pair = pair;
      this.length = pair.source().length;
      this.bispans = new Bispans(pair);
      this.allowed = new AllowedSpans(bispans, options.tight(), rules.isLabelled());
      this.completion = new Completion(rules, BiParser.this::score, pair.target());
      this.cells = new BispanCell[length + 1][];
      Arrays.setAll(cells, BispanCell[]::new);
    }

    @Nullable BispanItem parse() {
      List<MinimalTree> seeds =
          new ArrayList<>(rules.isLabelled() ? List.of() : MinimalTree.of(bispans).nodes());
      seeds.sort(
          Comparator.comparingInt((MinimalTree seed) -> -seed.span().sourceStart())
              .thenComparingInt(seed -> seed.span().sourceEnd()));
      int next = 0;
      for (int start = length - 1; start >= 0; start--) {
        List<List<DottedRule>> dots = new ArrayList<>(List.of(List.of(DottedRule.EMPTY)));
        for (int end = start + 1; end <= length; end++) {
          boolean isWithinReach =
              end - start <= options.maxSpan() && !allowed.isLeftToGlue(start, end);
          if (isWithinReach) {
            dots.add(match(dots, start, end));
            fill(start, end, dots.get(end - start));
          }
          for (; next < seeds.size() && covers(seeds.get(next).span(), start, end); next++) {
            addSeed(seeds.get(next));
          }
          if (isWithinReach && cells[end][start] != null) {
            DottedRule.EMPTY.extend(
                Rule.GAP, cells[end][start], rules.filter(), dots.get(end - start));
          }
        }
      }
      return glue();
    }

    private static boolean covers(Bispan span, int start, int end) {
      return span.sourceStart() == start && span.sourceEnd() == end;
    }

    /** The matches from start to end, given those that end earlier, by their width. */
    private List<DottedRule> match(List<List<DottedRule>> dots, int start, int end) {
      List<DottedRule> matches = new ArrayList<>();
      for (DottedRule dot : dots.get(end - 1 - start)) {
        dot.extend(pair.source()[end - 1], null, rules.filter(), matches);
      }
      for (int middle = start + 1; middle < end; middle++) {
        BispanCell gap = cells[end][middle];
        if (gap != null) {
          for (DottedRule dot : dots.get(middle - start)) {
            dot.extend(Rule.GAP, gap, rules.filter(), matches);
          }
        }
      }
      return matches;
    }

    private void fill(int start, int end, List<DottedRule> matches) {
      List<Bispan> spans = matches.isEmpty() ? List.of() : allowed.of(start, end);
      if (spans.isEmpty()) {
        return;
      }
      BispanCell cell = new BispanCell();
      for (DottedRule dot : matches) {
        completion.complete(dot, spans, cell);
      }
      if (rules.isLabelled()) {
        DottedRule unary =
            new DottedRule(
                DottedRule.EMPTY,
                Rule.GAP,
                cell,
                SideHashes.extend(SideHashes.EMPTY, Rule.GAP),
                1,
                1);
        for (int round = 0; round < UNARY_ROUNDS; round++) {
          completion.complete(unary, spans, cell);
        }
      }
      cells[end][start] = cell.entries.isEmpty() ? null : cell;
    }

    /** Offers the chart a node of the minimal tree, with the table's rule or an unscored one. */
    private void addSeed(MinimalTree seed) {
      Bispan span = seed.span();
      List<Bispan> gaps = seed.gaps();
      Rule rule = ReferenceTrees.rule(rules, pair, span, gaps, 0, new int[gaps.size()]);
      List<BispanItem> children = new ArrayList<>();
      for (Bispan gap : gaps) {
        children.add(Objects.requireNonNull(cell(gap).entry(gap)).items().get(0));
      }
      boolean isLastResort =
          rule.kind() == Rule.Kind.ADDED || span.sourceLength() > options.maxSpan();
      boolean isAvoided = rule.scores().length == 0 || (isLastResort && options.avoidsAdded());
      double score = isAvoided ? LAST_RESORT * rule.source().length : score(rule);
      cell(span).offer(BispanItem.of(rule, span, children, score, isLastResort));
    }

    private BispanCell cell(Bispan span) {
      BispanCell cell = cells[span.sourceEnd()][span.sourceStart()];
      if (cell == null) {
        cell = new BispanCell();
        cells[span.sourceEnd()][span.sourceStart()] = cell;
      }
      return cell;
    }

    /** Glues phrases from left to right, on both sides at once. */
    private @Nullable BispanItem glue() {
      double glueScore = score(Glue.APPEND);
      BispanCell[] prefixes = new BispanCell[length + 1];
      Arrays.setAll(prefixes, end -> new BispanCell());
      prefixes[0].offer(BispanItem.of(Glue.START, new Bispan(0, 0, 0, 0), List.of(), 0, false));
      for (int end = 1; end <= length; end++) {
        for (int split = 0; split < end; split++) {
          BispanCell phrases = cells[end][split];
          if (phrases != null) {
            append(prefixes[split], phrases, glueScore, prefixes[end]);
          }
        }
      }
      BispanCell.Entry whole = prefixes[length].entry(Bispan.whole(pair));
      return whole == null ? null : BispanItem.of(Glue.END, whole.span(), whole.items(), 0, false);
    }

    private static void append(
        BispanCell prefixes, BispanCell phrases, double glueScore, BispanCell longer) {
      for (BispanCell.Entry phrase : phrases.entries) {
        Bispan span = phrase.span();
        BispanCell.Entry prefix =
            prefixes.entry(new Bispan(0, span.sourceStart(), 0, span.targetStart()));
        for (int i = 0; prefix != null && i < phrase.items().size(); i++) {
          List<BispanItem> children = List.of(prefix.items().get(0), phrase.items().get(i));
          longer.offer(
              BispanItem.of(
                  Glue.APPEND,
                  new Bispan(0, span.sourceEnd(), 0, span.targetEnd()),
                  children,
                  glueScore,
                  false));
        }
      }
    }
  }
}
