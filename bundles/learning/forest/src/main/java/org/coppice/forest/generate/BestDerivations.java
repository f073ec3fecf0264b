package org.coppice.forest.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.api.learn.Example;
import org.coppice.api.learn.Forest;
import org.coppice.core.model.Glue;

/** Spells out the best derivations of a hypergraph. It is plain rather than fast. */
final class BestDerivations {
  private record Path(List<RuleApplication> applications, double score, double cost) {
    Path plus(Path other) {
      List<RuleApplication> all = new ArrayList<>(applications);
      all.addAll(other.applications);
      return new Path(all, score + other.score, cost + other.cost);
    }

    Path under(Hyperedge edge) {
      List<RuleApplication> all = new ArrayList<>(applications);
      all.removeAll(List.of(edge.removed));
      all.addAll(List.of(edge.added));
      return new Path(all, score + edge.score, cost + edge.cost);
    }
  }

  private BestDerivations() {}

  /** The best derivations of the last of some vertices in topological order. */
  static List<Forest.Candidate> best(List<Vertex> order, int limit) {
    IdentityHashMap<Vertex, List<Path>> paths = new IdentityHashMap<>();
    List<Path> best = List.of();
    for (Vertex vertex : order) {
      List<Path> found = new ArrayList<>();
      for (Hyperedge edge : vertex.edges) {
        List<Path> below = List.of(new Path(List.of(), 0, 0));
        for (Vertex tail : edge.tails) {
          below = product(below, Objects.requireNonNull(paths.get(tail)), limit);
        }
        below.forEach(path -> found.add(path.under(edge)));
      }
      best = top(found, limit);
      paths.put(vertex, best);
    }
    return best.stream()
        .map(path -> new Forest.Candidate(assemble(path.applications), path.score, path.cost == 0))
        .toList();
  }

  /** Both lists are sorted, so a pair of ranks whose product passes the limit cannot be needed. */
  private static List<Path> product(List<Path> left, List<Path> right, int limit) {
    List<Path> pairs = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      for (int j = 0; j < Math.min(right.size(), limit / (i + 1)); j++) {
        pairs.add(left.get(i).plus(right.get(j)));
      }
    }
    return top(pairs, limit);
  }

  private static List<Path> top(List<Path> paths, int limit) {
    return paths.stream()
        .sorted(Comparator.comparingDouble(Path::score).reversed())
        .limit(limit)
        .toList();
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
