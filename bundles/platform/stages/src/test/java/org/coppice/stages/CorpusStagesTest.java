package org.coppice.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.DevSet;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelUpdate;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.api.text.Tokenizer;
import org.coppice.api.text.Vocabulary;
import org.coppice.formats.PlainFormat;
import org.coppice.formats.properties.PropertiesFormat;
import org.coppice.pipeline.Bench;
import org.coppice.tokenizer.UnicodeTokenizer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorpusStagesTest {
  private static final TextTraits TOKENIZED = new TextTraits("de", "en", true, false);

  private Bench bench;

  /** Links the first words, so that its links can be told from a file's. */
  private static final class FirstWords implements Aligner {
    @Override
    public List<Links> train(Bitext corpus, Path folder, Settings settings, Work work) {
      return Collections.nCopies(corpus.size(), Links.of(Links.pack(0, 0)));
    }

    @Override
    public AlignmentModel open(Path folder, Vocabulary vocabulary) {
      return (source, target) -> Links.of(Links.pack(0, 0));
    }
  }

  @BeforeEach
  void stages(@TempDir Path folder) {
    bench = new Bench(folder);
    bench
        .registry
        .add(Stage.class, "tokenize", new TokenizeStage(bench.registry))
        .add(Stage.class, "align", new AlignStage())
        .add(CorpusFormat.class, "plain", new PlainFormat())
        .add(Tokenizer.class, "unicode", new UnicodeTokenizer())
        .add(Aligner.class, "first", new FirstWords());
  }

  private TrainingRequest.Builder corpus(String source, String target) throws IOException {
    return bench
        .request("align")
        .set(Settings.NONE.with("align.use", "first"))
        .text(TOKENIZED)
        .file("source", bench.file("source", source))
        .file("target", bench.file("target", target));
  }

  private List<String> pairs() throws IOException {
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      AlignedCorpus corpus = model.corpus();
      Vocabulary words = model.vocabulary();
      return IntStream.range(0, corpus.size())
          .mapToObj(corpus::pair)
          .map(
              pair ->
                  words.words(pair.source())
                      + " "
                      + words.words(pair.target())
                      + " "
                      + pair.links())
          .toList();
    }
  }

  @Test
  void skipsBadPairsWithTheirLinksAndCountsThem() throws Exception {
    String source = "<s> |||\n\n" + "w ".repeat(101) + "\nx\n[X,1] a\nb\n";
    String target = "<unk>\nempty\n" + "w ".repeat(99) + "\n" + "y ".repeat(10) + "\na a\nc\n";
    Path links = bench.file("links", "1-0\n9-9\nnonsense\n\n0-1 1-0\n\n");
    List<StageRecord> history = bench.train(corpus(source, target).file("alignment", links));

    assertThat(pairs())
        .containsExactly("[<s>, |||] [<unk>] 1-0", "[[X,1], a] [a, a] 0-1 1-0", "[b] [c] ");
    assertThat(history.get(0).counts())
        .containsEntry("skipped, with an empty side", 1L)
        .containsEntry("skipped, too long", 1L)
        .containsEntry("skipped, of very unequal lengths", 1L);
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      assertThat(model.provenance().indices()).containsExactly(0, 4, 5);
      assertThat(model.vocabulary().id("a"))
          .as("the most frequent word")
          .isEqualTo(Vocabulary.FIRST_WORD);
      assertThat(model.vocabulary().id("y")).isEqualTo(Vocabulary.NONE);
    }
  }

  @Test
  void namesTheFaultOfEachBadFile() throws IOException {
    Path reversed = bench.file("reversed", "\n0-1\n");
    assertThatThrownBy(() -> bench.train(corpus("\na b\n", "\nc\n").file("alignment", reversed)))
        .hasMessageContainingAll(reversed + ":2:", "reversed, so");
    assertThatThrownBy(() -> bench.train(corpus("a\n", "c\n").file("alignment", reversed)))
        .hasMessageContaining("has 2 lines, but the corpus has 1");
    assertThatThrownBy(() -> bench.train(corpus("a\n", "\n")))
        .hasMessageContaining("no pair is left");
    Path one = bench.file("one", "a\n");
    assertThatThrownBy(
            () ->
                bench.train(
                    corpus("a\n", "c\n").file("dev-source", one).file("dev-target", reversed)))
        .hasMessageContainingAll("has 1 lines", "has 2");
    assertThatThrownBy(() -> bench.train(corpus("a\n", "c\n").file("dev-source", one)))
        .hasMessageContaining("needs --dev-target");
  }

  @Test
  void holdsOutPairsThatTrainingNeverSees() throws Exception {
    String text =
        IntStream.range(0, 300)
            .mapToObj(i -> i % 2 == 0 ? "same\n" : "w" + i + "\n")
            .collect(Collectors.joining());
    bench.train(corpus(text, text));
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      int known = model.vocabulary().size();
      DevSet dev = model.dev();
      assertThat(model.bitext().size()).isEqualTo(270);
      assertThat(dev.sources()).hasSize(30).allMatch(sentence -> sentence[0] >= known);
      assertThat(dev.references().get(7).get(0))
          .as("an unknown word has one id")
          .isEqualTo(dev.sources().get(7));
    }
  }

  @Test
  void anEditThatKeepsEveryFilesSizeIsStillAChange() throws Exception {
    bench.train(corpus("a b a\n", "c\n"));
    assertThat(bench.train(corpus("a a b\n", "c\n"))).noneMatch(StageRecord::reused);
  }

  @Test
  void anEditToAnotherFileOfABundleIsAChange() throws Exception {
    bench.registry.add(CorpusFormat.class, "properties", new PropertiesFormat());
    bench.file("Ui_en.properties", "key=dog");
    TrainingRequest.Builder request =
        bench
            .request("align")
            .set(Settings.NONE.with("align.use", "first"))
            .text(TOKENIZED)
            .file("corpus", bench.file("Ui_de.properties", "key=Hund"));
    bench.train(request);
    bench.file("Ui_en.properties", "key=hound");
    bench.train(request);
    assertThat(pairs()).containsExactly("[Hund] [hound] 0-0");
  }

  @Test
  void tenPairsAllTrain() throws Exception {
    bench.train(corpus("a\n".repeat(10), "b\n".repeat(10)));
    assertThat(pairs()).hasSize(10);
  }

  @Test
  void keepsEveryReferenceOfTheDevSet() throws Exception {
    bench.train(
        corpus("a\n", "b\n")
            .file("dev-source", bench.file("dev", "a\n\na\n"))
            .file("dev-target", bench.file("ref1", "b\nb\n\n"))
            .file("dev-target", bench.file("ref2", "b b\nb\nb\n")));
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      assertThat(model.dev().references()).extracting(List::size).containsExactly(2, 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"it &apos;s, true", "it 's, false", "&amp; is <b>, false"})
  void notesMosesEscapes(String target, boolean escaped) throws Exception {
    bench.train(corpus("a\n", target));
    try (ModelSnapshot model = bench.models.open(bench.model)) {
      assertThat(model.text().escaped()).isEqualTo(escaped);
    }
  }

  @Test
  void replaysAddedPairsEvenBesideGivenLinks() throws Exception {
    TrainingRequest.Builder request =
        corpus("a b\n", "c d\n").file("alignment", bench.file("links", "1-1\n"));
    bench.train(request);
    try (ModelUpdate update = bench.models.update(bench.model, "add")) {
      update.logPairs(List.of(new TextPair("e", "f")));
      update.commit();
    }
    bench.train(request.work(1, 2));
    bench.train(request.work(1, 3));
    assertThat(pairs()).containsExactly("[a, b] [c, d] 1-1", "[e] [f] 0-0");
  }
}
