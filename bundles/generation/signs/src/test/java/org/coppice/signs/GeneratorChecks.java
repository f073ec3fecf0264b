package org.coppice.signs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.api.generation.TraceNode;
import org.coppice.contracts.BagGeneratorContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the built-in generators must do with written grammars, beyond the contract. */
public abstract class GeneratorChecks extends BagGeneratorContract {
  private static final SignGrammar DOG = SampleGrammars.sample("dog");
  private static final String BAG = "PAST(e) dog(x) bark(e,x) the(x) brown(x) big(x)";

  private Generation generate(SignGrammar grammar, String bag) {
    return service().generate(SampleGrammars.bag(grammar, bag), Settings.NONE, false);
  }

  private String sentence(SignGrammar grammar, String bag) {
    Generation result = generate(grammar, bag);
    assertThat(result.outcome()).isEqualTo(Generation.Outcome.COMPLETE);
    return SampleGrammars.text(grammar, result);
  }

  @Test
  void ordersThePapersBag() {
    assertThat(sentence(DOG, BAG)).isEqualTo("the big brown dog barked");
  }

  @Test
  void keepsSubjectAndObjectApart() {
    String rest = " the(x) dog(x) the(y) cat(y) PAST(e)";
    assertThat(sentence(DOG, "chase(e,x,y)" + rest)).isEqualTo("the dog chased the cat");
    assertThat(sentence(DOG, "chase(e,y,x)" + rest)).isEqualTo("the cat chased the dog");
  }

  @Test
  void takesWordsWithoutIndices() {
    assertThat(sentence(DOG, "bark dog(x) PAST the")).isEqualTo("the dog barked");
  }

  @Test
  void usesUnaryEmptyAndLongRulesAndChoosesForms(@TempDir Path folder) throws IOException {
    SignGrammar grammar =
        SampleGrammars.grammar(
            folder,
            """
            % index I A B
            % lemma L
            S -> NP[I=?x, N=?n] 'do' V[A=?x, B=?y, N=?n] Gap NP[I=?y] 'now'
            NP[I=?x, N=?n] -> D[I=?x, N=?n] M[I=?x, N=?n]
            M[I=?x, N=?n] -> Noun[I=?x, N=?n]
            Gap -> Nothing Nothing
            Nothing ->
            D[L=this, I=?x, N=sg] -> 'this'
            D[L=this, I=?x, N=pl] -> 'these'
            D[L=some, I=?x] ->
            Noun[L=dog, I=?x, N=sg] -> 'dog'
            Noun[L=dog, I=?x, N=pl] -> 'dogs'
            V[A=?x, B=?y, N=pl] -> 'look' 'after'
            """);
    assertThat(sentence(grammar, "dog(y)[N=pl] 'look after'(x,y) this(x) some(y) dog(x)"))
        .isEqualTo("these dogs do look after dogs now");
  }

  @Test
  void returnsFragmentsThatUseEveryWord() {
    Generation result = generate(DOG, "the(x) dog(x) bark(e,y) PAST(e) wombat(y)");
    assertThat(result.outcome()).isEqualTo(Generation.Outcome.FRAGMENTS);
    assertThat(SampleGrammars.text(DOG, result).split(" \\| ", -1))
        .containsExactlyInAnyOrder("the dog", "barked", "wombat");
    assertThat(generate(DOG, "the(x) dog(x)").isComplete()).isFalse();
  }

  @Test
  void stopsAtItsBudget() {
    Generation result =
        service().generate(SampleGrammars.bag(DOG, BAG), Settings.NONE.with("budget", 4), false);
    assertThat(result.outcome()).isEqualTo(Generation.Outcome.OVER_BUDGET);
    assertThat(result.combinations()).isEqualTo(4);
    assertThat(result.fragments().stream().flatMap(List::stream)).hasSize(6);
  }

  @Test
  void tracesWithoutChangingTheResult() {
    Generation traced = service().generate(SampleGrammars.bag(DOG, BAG), Settings.NONE, true);
    Generation plain = generate(DOG, BAG);
    assertThat(plain.steps()).isEmpty();
    assertThat(traced.combinations()).isEqualTo(plain.combinations());
    assertThat(traced.steps().get(traced.steps().size() - 1).trees())
        .extracting(TraceNode::text)
        .containsExactly("the big brown dog bark PAST");
  }
}
