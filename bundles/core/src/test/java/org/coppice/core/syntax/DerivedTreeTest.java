package org.coppice.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.coppice.api.corpus.Links;
import org.coppice.api.decode.Derivation;
import org.coppice.api.grammar.Rule;
import org.coppice.core.model.Glue;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.Test;

class DerivedTreeTest {
  private static final List<String> LABELS = List.of("NP", "@NP", "DT", "JJ", "NN");
  private static final int LEAF = Rule.LEAF;

  private final WordList words = new WordList();

  private static Derivation derive(int label, int[] target, int[] tree, Derivation... children) {
    Rule rule =
        new Rule(
            Rule.Kind.EXTRACTED,
            label,
            new int[0],
            target,
            new int[children.length],
            Links.NONE,
            new float[0],
            Rule.Counts.NONE,
            tree);
    return new Derivation(rule, 0, 0, List.of(children));
  }

  private String glued(Derivation... phrases) {
    Derivation sentence = new Derivation(Glue.START, 0, 0, List.of());
    for (Derivation phrase : phrases) {
      sentence = new Derivation(Glue.APPEND, 0, 0, List.of(sentence, phrase));
    }
    return DerivedTree.of(new Derivation(Glue.END, 0, 0, List.of(sentence)), LABELS, words)
        .toString();
  }

  @Test
  void rulesJoinInTargetOrderAndAddedNodesVanishInsidePhrases() {
    Derivation noun = derive(4, new int[] {words.add("dog")}, new int[0]);
    Derivation adjective = derive(3, new int[] {words.add("(")}, new int[] {3, 1, LEAF});
    Derivation pair =
        derive(
            1, new int[] {Rule.gap(1), Rule.gap(0)}, new int[] {1, 2, LEAF, LEAF}, noun, adjective);
    Derivation phrase =
        derive(
            0, new int[] {words.add("a"), Rule.gap(0)}, new int[] {0, 2, 2, 1, LEAF, LEAF}, pair);

    assertThat(glued(phrase)).isEqualTo("(NP (DT a) (JJ -LRB-) (NN dog))");
    assertThat(glued(noun, pair)).isEqualTo("(GLUE (NN dog) (NP (JJ -LRB-) (NN dog)))");
    assertThat(glued()).isEqualTo("()");
  }
}
