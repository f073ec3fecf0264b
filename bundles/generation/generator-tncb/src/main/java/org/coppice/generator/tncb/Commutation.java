package org.coppice.generator.tncb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.coppice.api.generation.Sign;
import org.coppice.api.generation.Violation;
import org.coppice.signs.search.Combinations;

/** Combination as the paper defines it: rule application in whichever order works. */
final class Commutation {
  private final Combinations combinations;

  /** One report is enough for each pair of rules. */
  private final Map<List<String>, Violation> violations = new LinkedHashMap<>();

  Commutation(Combinations combinations) {
    this.combinations = combinations;
  }

  /** Combines two nodes as if they had these values. If both orders work, both are kept. */
  Mother combine(TncbNode a, List<Sign> signsOfA, TncbNode b, List<Sign> signsOfB) {
    List<Sign> forward = combinations.of(signsOfA, signsOfB);
    List<Sign> backward = combinations.of(signsOfB, signsOfA);
    if (!forward.isEmpty() && !backward.isEmpty() && !sameWords(forward, backward)) {
      report(
          Violation.Condition.PRECEDENCE,
          signsOfA.get(0),
          signsOfB.get(0),
          forward.get(0).rule(),
          backward.get(0).rule());
    }
    return new Mother(Combinations.union(forward, backward), forward.isEmpty() ? b : a);
  }

  void report(Violation.Condition condition, Sign first, Sign second, String rule, String other) {
    violations.computeIfAbsent(
        Stream.of(condition.name(), rule, other).sorted().toList(),
        key -> new Violation(condition, describe(first), describe(second), rule, other));
  }

  List<Violation> violations() {
    return List.copyOf(violations.values());
  }

  private static boolean sameWords(List<Sign> forward, List<Sign> backward) {
    return forward.get(0).words().equals(backward.get(0).words());
  }

  private static String describe(Sign sign) {
    return "\"" + String.join(" ", sign.words()) + "\" " + sign.category();
  }
}
