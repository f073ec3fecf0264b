package org.coppice.feature.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Features;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordLossTest {
  private final WordList words = new WordList();
  private FeatureSpace space;

  @BeforeEach
  void study(@TempDir Path folder) throws IOException {
    int[] source = ids("the more %s");
    int[] target = ids("mehr ￭%s");
    Links links = Links.of(Links.pack(1, 0), Links.pack(2, 1));
    Bitext text =
        new Bitext(
            words,
            Sentences.of(Collections.nCopies(6, source)),
            Sentences.of(Collections.nCopies(6, target)));
    WordLoss function = new WordLoss();
    function.study(
        new AlignedCorpus(text, Collections.nCopies(6, links)),
        folder,
        Settings.NONE,
        new Work(1, 1, folder, Progress.SILENT));
    Features features =
        function.bind(
            words, new TableSchema(List.of(), List.of("X")), Settings.NONE.with("folder", folder));
    space = new FeatureSet(List.of(), List.of(new FeatureSet.Named("word-loss", features)));
  }

  @Test
  void aWordThatIsOftenUnlinkedIsCheapToDrop() {
    // Of five other occurrences and a prior of five, 5 + 0.25 are unlinked, or 0 + 0.25.
    assertThat(value("dropped", "more the", "mehr")).isCloseTo(-Math.log(0.525), within(1e-6));
    assertThat(value("dropped", "the more", "mehr")).isCloseTo(-Math.log(0.025), within(1e-6));
    assertThat(value("inserted", "more", "mehr mehr")).isCloseTo(-Math.log(0.025), within(1e-6));
  }

  @Test
  void aRuleThatLosesASlotIsUnbalanced() {
    assertThat(value("unbalanced", "more %s", "mehr")).isEqualTo(1);
    assertThat(value("unbalanced", "more %s", "mehr ￭%s")).isZero();
  }

  /** A feature of a rule in which only the first words are linked. */
  private double value(String feature, String source, String target) {
    double[] unit = new double[space.denseNames().size()];
    unit[space.denseNames().indexOf(feature)] = 1;
    Rule rule =
        Rule.unscored(Rule.Kind.EXTRACTED, ids(source), ids(target), Links.of(Links.pack(0, 0)));
    return space.evaluator().scoreRule(rule, WeightVector.of(unit));
  }

  private int[] ids(String phrase) {
    return words.addAll(Tokens.split(phrase));
  }
}
