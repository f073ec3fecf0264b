package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.coppice.core.grammar.Bispan;
import org.coppice.core.model.Glue;
import org.coppice.forest.rules.RuleSides;
import org.jspecify.annotations.Nullable;

/** What operators see of one pair. It checks what they build, since they may come from anywhere. */
final class OperatorSite implements ForestOperator.Site {
  private final Example example;
  private final NodeScorer scorer;
  private final int[] reference;
  private final List<ScoredNode> proposals = new ArrayList<>();
  private ScoredNode node;

  OperatorSite(Example example, NodeScorer scorer, ScoredNode tree) {
    this.example = example;
    this.scorer = scorer;
    this.reference = example.references().get(0);
    this.node = tree;
  }

  /** What the operators propose for a child of a node. The list is valid until the next call. */
  List<ScoredNode> proposals(List<ForestOperator> operators, ScoredNode parent, int symbol) {
    node = parent;
    proposals.clear();
    for (ForestOperator operator : operators) {
      operator.apply(this, symbol);
    }
    return proposals;
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public int[] reference() {
    return reference;
  }

  @Override
  public Links links() {
    return example.links();
  }

  @Override
  public @Nullable Node reference(
      int start, int end, int targetStart, int targetEnd, List<Node> children) {
    if (!canFillGaps(children)) {
      return null;
    }
    List<Bispan> gaps = spans(children);
    int[] source = source(start, end, gaps);
    int[] target = RuleSides.target(reference, targetStart, targetEnd, gaps);
    if (source == null || target == null) {
      return null;
    }
    Rule rule = example.find(source, target, label(start, end), labels(children));
    return rule == null || !scorer.isAmongRivals(rule)
        ? null
        : scorer.node(rule, start, own(children), targetStart);
  }

  @Override
  public List<Rule> rivals(int start, int end, List<Node> children) {
    int[] source = canFillGaps(children) ? source(start, end, spans(children)) : null;
    if (source == null) {
      return List.of();
    }
    List<Rule> rules = new ArrayList<>(example.rivals(source, label(start, end), labels(children)));
    rules.removeIf(rule -> rule.kind() == Rule.Kind.ADDED);
    return rules;
  }

  @Override
  public Node rival(Rule rule, int start, List<Node> children) {
    if (!canFillGaps(children) || !matchesSource(rule, start, children)) {
      throw new IllegalArgumentException(
          "the rule does not match the source from word "
              + start
              + " with these children; take it from rivals, with the same start and children");
    }
    return scorer.node(rule, start, own(children), ScoredNode.UNPLACED);
  }

  @Override
  public Node glue(Node left, Node right) {
    if (left.end() != right.start()) {
      throw new IllegalArgumentException("only adjacent nodes can be glued");
    }
    // Only glue that goes on from the start of the sentence is the decoder's, and can become the
    // current tree.
    boolean isPlaced =
        left.rule().kind() == Rule.Kind.GLUE
            && left.targetStart() == 0
            && left.targetEnd() == right.targetStart();
    return scorer.node(
        Glue.APPEND, left.start(), own(List.of(left, right)), isPlaced ? 0 : ScoredNode.UNPLACED);
  }

  @Override
  public void propose(Node replacement) {
    if (replacement.start() != node.start() || replacement.end() != node.end()) {
      throw new IllegalArgumentException(
          "a proposal must cover the source words of the node that it replaces");
    }
    // Glue has a grammar of its own: a sentence so far must stay one, and its end is not replaced.
    if (!node.isGlue() || (node.children.length == 2 && startsSentence(replacement))) {
      proposals.add((ScoredNode) replacement);
    }
  }

  private static boolean startsSentence(Node node) {
    return node.rule().kind() == Rule.Kind.GLUE
        && (node.targetStart() == 0 || startsSentence(node.child(0)));
  }

  /** A replacement must keep the label that its parent expects. */
  private int label(int start, int end) {
    return start == node.start() && end == node.end() && !node.isGlue()
        ? node.rule.label()
        : Example.ANY_LABEL;
  }

  private int @Nullable [] source(int start, int end, List<Bispan> gaps) {
    int[] side = RuleSides.source(example.source(), start, end, gaps);
    return side != null && side.length == 1 && !gaps.isEmpty() ? null : side;
  }

  /** Whether a rule's words are the sentence's from a position on, with the children between. */
  private boolean matchesSource(Rule rule, int start, List<Node> children) {
    if (rule.arity() != children.size()) {
      return false;
    }
    int[] sentence = example.source();
    int position = start;
    int gap = 0;
    for (int symbol : rule.source()) {
      boolean matches =
          Rule.isGap(symbol)
              ? children.get(gap).start() == position
              : position >= 0 && position < sentence.length && sentence[position] == symbol;
      if (!matches) {
        return false;
      }
      position = Rule.isGap(symbol) ? children.get(gap++).end() : position + 1;
    }
    return true;
  }

  /** Glue joins phrases only above the rules. */
  private static boolean canFillGaps(List<Node> children) {
    for (Node child : children) {
      if (child.rule().kind() == Rule.Kind.GLUE) {
        return false;
      }
    }
    return true;
  }

  private static List<Bispan> spans(List<Node> children) {
    List<Bispan> spans = new ArrayList<>(children.size());
    for (Node child : children) {

      spans.add(new Bispan(child.start(), child.end(), child.targetStart(), child.targetEnd()));
    }
    return spans;
  }

  private static int[] labels(List<Node> children) {
    int[] labels = new int[children.size()];
    Arrays.setAll(labels, gap -> children.get(gap).rule().label());
    return labels;
  }

  private static ScoredNode[] own(List<Node> children) {
    ScoredNode[] nodes = new ScoredNode[children.size()];
    Arrays.setAll(nodes, gap -> (ScoredNode) children.get(gap));
    return nodes;
  }
}
