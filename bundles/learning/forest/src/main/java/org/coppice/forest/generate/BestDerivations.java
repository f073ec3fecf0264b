package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.Forest;
import org.coppice.core.hypergraph.KBestDerivations;
import org.coppice.core.model.Glue;

/** Turns the k best trees of hyperedges into derivations of rules. */
final class BestDerivations {
  private BestDerivations() {}

  static List<Forest.Candidate> of(NumberedEdges edges, int limit) {
    return KBestDerivations.of(edges.graph, edges.scores, limit).stream()
        .map(
            tree ->
                new Forest.Candidate(
                    assemble(applications(tree, edges)), tree.score(), isReference(tree, edges)))
        .toList();
  }

  private static List<RuleApplication> applications(
      KBestDerivations.Tree tree, NumberedEdges edges) {
    List<RuleApplication> all = new ArrayList<>();
    tree.children().forEach(child -> all.addAll(applications(child, edges)));
    Hyperedge edge = edges.get(tree.edge());
    all.removeAll(List.of(edge.removed));
    all.addAll(List.of(edge.added));
    return all;
  }

  private static boolean isReference(KBestDerivations.Tree tree, NumberedEdges edges) {
    return edges.costs[tree.edge()] == 0
        && tree.children().stream().allMatch(child -> isReference(child, edges));
  }

  /** Nests rule applications by their spans. */
  private static Derivation assemble(List<RuleApplication> applications) {
    List<RuleApplication> left = new ArrayList<>(applications);
    left.sort(Comparator.comparingInt(BestDerivations::height).reversed());
    return take(left, 0, applications.get(0).sentence().length, Example.ANY_LABEL);
  }

  /** Among rule applications of one span, which goes on top. */
  private static int height(RuleApplication application) {
    if (application.rule.kind() == Rule.Kind.GLUE) {
      return application.rule.equals(Glue.END)
          ? 3
          : application.position(Math.min(1, application.rule.arity())) == application.start()
              ? 2
              : 0;
    }
    return application.rule.source().length == 1 ? application.rule.arity() : 0;
  }

  private static Derivation take(List<RuleApplication> left, int start, int end, int label) {
    List<RuleApplication> spanning =
        left.stream().filter(p -> p.start() == start && p.end() == end).toList();
    RuleApplication application =
        spanning.stream()
            .filter(
                p -> label == Example.ANY_LABEL ? isOnTop(p, spanning) : p.rule.label() == label)
            .findFirst()
            .orElse(spanning.get(0));
    left.remove(application);
    List<Derivation> children = new ArrayList<>();
    Rule rule = application.rule;
    for (int i = 0; i < rule.source().length; i++) {
      if (Rule.isGap(rule.source()[i])) {
        int gapLabel =
            rule.kind() == Rule.Kind.GLUE ? Example.ANY_LABEL : rule.gapLabels()[children.size()];
        children.add(take(left, application.position(i), application.position(i + 1), gapLabel));
      }
    }
    return new Derivation(rule, start, end, children);
  }

  /** Whether no unary rule of the same span takes the rule application as its child. */
  private static boolean isOnTop(RuleApplication application, List<RuleApplication> spanning) {
    return application.rule.kind() == Rule.Kind.GLUE
        || spanning.stream()
            .noneMatch(
                p ->
                    !p.equals(application)
                        && height(p) == 1
                        && p.rule.gapLabels()[0] == application.rule.label());
  }
}
