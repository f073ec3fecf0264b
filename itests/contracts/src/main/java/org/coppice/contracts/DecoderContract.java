package org.coppice.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.decode.Decoder;
import org.coppice.api.decode.Hypothesis;
import org.coppice.api.decode.Query;
import org.coppice.api.decode.Search;
import org.coppice.api.decode.SpanOption;
import org.coppice.api.model.Model;
import org.coppice.api.model.Weights;
import org.coppice.core.model.DerivationFeatures;
import org.coppice.core.model.WeightVector;
import org.junit.jupiter.api.Test;

/** What every {@link Decoder} must do. The model's one feature is the score of its rules. */
public abstract class DecoderContract extends ServiceContract<Decoder> {
  private final AlignedCorpus corpus = ToyCorpus.of(30);
  private final Weights weights = WeightVector.of(1);
  private final Model model = ToyFeatures.model(corpus);

  @Test
  void findsTheBestTranslation() {
    Search search = search();
    for (int i = 0; i < corpus.size(); i++) {
      int[] source = corpus.pair(i).source();
      Hypothesis best = search.decode(Query.best(source)).get(0);
      // The best rule of each word scores -0.25, and every other rule less.
      assertThat(best.score()).isCloseTo(-0.25 * source.length, within(1e-4));
      assertThat(best.words()).containsExactlyInAnyOrder(corpus.pair(i).target());
    }
  }

  @Test
  void listsDistinctTranslationsBestFirstWithScoresThatTheirDerivationsBearOut() {
    Search search = search();
    for (int i = 0; i < corpus.size(); i++) {
      int[] source = corpus.pair(i).source();
      List<Hypothesis> list = search.decode(new Query(source, 5, true, List.of()));
      assertThat(list).hasSizeBetween(1, 5);
      assertThat(list).map(each -> Arrays.toString(each.words())).doesNotHaveDuplicates();
      assertThat(list).map(each -> -each.score()).isSorted();
      for (Hypothesis each : list) {
        double[] values = new DerivationFeatures(model).of(each.derivation(), source, weights);
        assertThat(each.features()).containsExactly(values, within(1e-4));
        assertThat(each.score()).isCloseTo(values[0], within(1e-4));
        assertThat(each.words()).isEqualTo(each.derivation().words());
      }
    }
  }

  @Test
  void passesAnUnknownWordThroughAndObeysAForcedOption() {
    int unknown = model.vocabulary().size();
    int[] source = {corpus.pair(0).source()[0], unknown};
    SpanOption forced = new SpanOption(0, 1, new int[] {unknown + 1}, true);
    assertThat(search().decode(new Query(source, 1, false, List.of(forced))).get(0).words())
        .containsExactly(unknown + 1, unknown);
  }

  @Test
  void servesManyThreads() {
    Search search = search();
    assertThreadSafe(
        corpus.size(), i -> search.decode(Query.best(corpus.pair(i).source())).get(0).words());
  }

  private Search search() {
    return service().prepare(model, weights, settings());
  }
}
