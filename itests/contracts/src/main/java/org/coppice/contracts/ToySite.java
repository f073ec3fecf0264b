package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.coppice.api.CoppiceException;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.ForestOperator;
import org.coppice.api.learn.Node;
import org.coppice.core.model.Glue;
import org.coppice.core.text.LinkNotation;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.jspecify.annotations.Nullable;

/**
 * A node of a reference tree for the pair of Figure 1 of Xiao et al. (2011), to try an operator on.
 * Its table has either no rule, or every rule that fits and one rival for each source side. Nodes
 * are spelt as their target words, with each rule in square brackets and glue in round ones.
 */
public final class ToySite implements ForestOperator.Site {
  private final WordList words = new WordList();
  private final int[] source = words.addAll(Tokens.split("qiangshou bei jingfang jibi"));
  private final int[] reference =
      words.addAll(Tokens.split("the gunman was shot dead by the police"));
  private final int wrong = words.add("WRONG");
  private final Links links =
      LinkNotation.parse(
          "0-0 0-1 1-2 2-5 2-6 2-7 3-3 3-4",
          source.length,
          reference.length,
          CoppiceException::new);
  private final List<String> proposals = new ArrayList<>();
  private final List<Node> nodes;
  private final int index;
  private final boolean hasRules;

  private ToySite(int index, boolean hasRules) {
    this.index = index;
    this.hasRules = hasRules;
    Node gunman = fitted(0, 1, 0, 2);
    Node was = fitted(1, 2, 2, 3);
    Node shot = fitted(3, 4, 3, 5);
    Node police = fitted(2, 4, 3, 8, shot);
    Node start = new ToyNode(Glue.START, source, 0, List.of(), 0, 0);
    Node first = glue(start, gunman);
    Node second = glue(first, was);
    Node third = glue(second, police);
    Node end = new ToyNode(Glue.END, source, 0, List.of(third), 0, 8);
    nodes =
        List.of(
            gunman,
            shot,
            police,
            first,
            second,
            third,
            end,
            fitted(0, 4, 0, 8, gunman, police),
            fitted(0, 4, 0, 8, police),
            fitted(0, 4, 0, 8, fitted(1, 4, 2, 8, police)));
  }

  /** A new site for each node of several trees. */
  static List<ToySite> all(boolean hasRules) {
    return IntStream.range(0, new ToySite(0, hasRules).nodes.size())
        .mapToObj(index -> new ToySite(index, hasRules))
        .toList();
  }

  /** The site of the node that is spelt so, with a table that has every rule. */
  public static ToySite at(String node) {
    List<ToySite> all = all(true);
    return all.stream()
        .filter(site -> site.toString().equals(node))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the nodes are " + all));
  }

  /** What an operator proposes for all the symbols of the node, from left to right. */
  public List<String> proposals(ForestOperator operator) {
    proposals.clear();
    for (int symbol = 0; symbol < node().rule().source().length; symbol++) {
      operator.apply(this, symbol);
    }
    return List.copyOf(proposals);
  }

  @Override
  public Node node() {
    return nodes.get(index);
  }

  @Override
  public int[] reference() {
    return reference;
  }

  @Override
  public Links links() {
    return links;
  }

  @Override
  public @Nullable Node reference(
      int start, int end, int targetStart, int targetEnd, List<Node> children) {
    return hasRules ? fit(start, end, targetStart, targetEnd, children) : null;
  }

  @Override
  public List<Rule> rivals(int start, int end, List<Node> children) {
    int[] side = sourceSide(start, end, children);
    int[] target =
        IntStream.concat(IntStream.of(wrong), IntStream.range(0, children.size()).map(Rule::gap))
            .toArray();
    return hasRules && side != null ? List.of(rule(side, target)) : List.of();
  }

  @Override
  public Node rival(Rule rule, int start, List<Node> children) {
    assertThat(children).as("the children of a rival").hasSize(rule.arity());
    Node node = new ToyNode(rule, source, start, List.copyOf(children), -1, -1);
    assertThat(sourceSide(start, node.end(), children))
        .as("the source under a rival")
        .isEqualTo(rule.source());
    return node;
  }

  @Override
  public Node glue(Node left, Node right) {
    assertThat(right.start()).as("the start of the right node of glue").isEqualTo(left.end());
    boolean isPlaced = left.targetStart() == 0 && left.targetEnd() == right.targetStart();
    return new ToyNode(
        Glue.APPEND,
        source,
        left.start(),
        List.of(left, right),
        isPlaced ? 0 : -1,
        isPlaced ? right.targetEnd() : -1);
  }

  @Override
  public void propose(Node replacement) {
    assertThat(replacement)
        .as("a proposal, which the site must have made")
        .isInstanceOf(ToyNode.class);
    assertThat(List.of(replacement.start(), replacement.end()))
        .as("the source span of a proposal")
        .isEqualTo(List.of(node().start(), node().end()));
    proposals.add(((ToyNode) replacement).spell(words));
  }

  @Override
  public String toString() {
    return ((ToyNode) node()).spell(words);
  }

  private Node fitted(int start, int end, int targetStart, int targetEnd, Node... children) {
    return Objects.requireNonNull(fit(start, end, targetStart, targetEnd, List.of(children)));
  }

  private @Nullable Node fit(
      int start, int end, int targetStart, int targetEnd, List<Node> children) {
    int[] from = sourceSide(start, end, children);
    int[] to =
        side(reference, targetStart, targetEnd, children, Node::targetStart, Node::targetEnd);
    return from == null || to == null
        ? null
        : new ToyNode(rule(from, to), source, start, List.copyOf(children), targetStart, targetEnd);
  }

  private int @Nullable [] sourceSide(int start, int end, List<Node> children) {
    int[] side = side(source, start, end, children, Node::start, Node::end);
    if (side == null || side.length == 0 || (side.length == 1 && !children.isEmpty())) {
      return null;
    }
    int[] gaps = IntStream.of(side).filter(Rule::isGap).map(Rule::gapIndex).toArray();
    return Arrays.equals(gaps, IntStream.range(0, gaps.length).toArray())
        ? IntStream.of(side).map(symbol -> Rule.isGap(symbol) ? Rule.GAP : symbol).toArray()
        : null;
  }

  /** The words of a span with a gap for each child; null if the children do not fit. */
  private static int @Nullable [] side(
      int[] sentence,
      int start,
      int end,
      List<Node> children,
      ToIntFunction<Node> starts,
      ToIntFunction<Node> ends) {
    if (start < 0
        || end > sentence.length
        || children.stream().anyMatch(child -> child.rule().kind() == Rule.Kind.GLUE)) {
      return null;
    }
    List<Integer> childStarts = children.stream().map(starts::applyAsInt).toList();
    IntStream.Builder symbols = IntStream.builder();
    int position = start;
    while (position < end) {
      int gap = childStarts.indexOf(position);
      symbols.add(gap < 0 ? sentence[position] : Rule.gap(gap));
      position = gap < 0 ? position + 1 : ends.applyAsInt(children.get(gap));
    }
    int[] side = symbols.build().toArray();
    return position == end && IntStream.of(side).filter(Rule::isGap).count() == children.size()
        ? side
        : null;
  }

  private static Rule rule(int[] from, int[] to) {
    return Rule.unscored(Rule.Kind.EXTRACTED, from, to, Links.NONE);
  }
}
