package org.coppice.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.align.AlignmentModel;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every aligner must do, on a language pair whose true links are known. */
abstract class AlignerChecks {
  private static final int WORDS = 60;

  final WordList words = new WordList();
  final List<String> warnings = new ArrayList<>();
  final List<int[]> sources = new ArrayList<>();
  final List<int[]> targets = new ArrayList<>();
  final Path folder;
  @TempDir Path scratch;
  private final Aligner aligner;
  private final Random random = new Random(3);

  AlignerChecks(Aligner aligner, Path folder) {
    this.aligner = aligner;
    this.folder = folder;
  }

  void add(String source, String target) {
    sources.add(words.addAll(Tokens.split(source)));
    targets.add(words.addAll(Tokens.split(target)));
  }

  /** Adds pairs that translate word for word with the first two swapped, and returns the links. */
  List<Links> addCipher(int pairs) {
    List<Links> truth = new ArrayList<>();
    for (int pair = 0; pair < pairs; pair++) {
      int[] concepts = random.ints(0, WORDS).distinct().limit(4 + random.nextInt(8)).toArray();
      int[] order = IntStream.range(0, concepts.length).map(i -> i < 2 ? 1 - i : i).toArray();
      sources.add(Arrays.stream(concepts).map(concept -> words.add("s" + concept)).toArray());
      targets.add(Arrays.stream(order).map(i -> words.add("t" + concepts[i])).toArray());
      truth.add(Links.of(Arrays.stream(order).map(i -> Links.pack(i, order[i])).toArray()));
    }
    return truth;
  }

  List<Links> train(Settings settings, int threads) throws IOException {
    Progress progress =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    Bitext corpus = new Bitext(words, Sentences.of(sources), Sentences.of(targets));
    return aligner.train(corpus, folder, settings, new Work(threads, 1, scratch, progress));
  }

  @Test
  void findsTheTrueLinks() throws IOException {
    List<Links> truth = addCipher(600);

    assertThat(train(Settings.NONE, 2)).isEqualTo(truth);
  }

  @NeedsSharedData
  @Test
  void linksAndFileDoNotDependOnTheThreads() throws IOException {
    List<String> german = LineReader.readAll(SharedData.path("conformance/hiero/corpus.de"));
    List<String> english = LineReader.readAll(SharedData.path("conformance/hiero/corpus.en"));
    for (int pair = 0; pair < german.size(); pair++) {
      add(german.get(pair), english.get(pair));
    }
    addCipher(600);
    List<Links> links = train(Settings.NONE, 1);
    byte[] saved = saved();

    assertThat(train(Settings.NONE, 3)).isEqualTo(links);
    assertThat(saved()).isEqualTo(saved);
  }

  private byte[] saved() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readAllBytes(assertThat(files.toList()).singleElement().actual());
    }
  }

  @Test
  void aSavedModelLinksPairsWithNewWords() throws IOException {
    addCipher(600);
    train(Settings.NONE, 1);
    int[] source = words.addAll(Tokens.split("s1 s2 s3 neu s5 s6"));
    int[] target = words.addAll(Tokens.split("t2 t1 t3 fresh t5 t6"));
    AlignmentModel model = aligner.open(folder, words);

    assertThat(model.align(source, target)).hasToString("0-1 1-0 2-2 3-3 4-4 5-5");
    source[3] = words.size() + 7;
    assertThat(model.align(source, target)).hasToString("0-1 1-0 2-2 3-3 4-4 5-5");
    assertThat(model.align(source, new int[0])).isEqualTo(Links.NONE);
  }

  @Test
  void emptyAndEndlessPairsGetNoLinks() throws IOException {
    add("", "t1");
    add("s1", "");
    add("s1 ".repeat(SentencePairs.MAX_LENGTH + 1), "t1");
    assertThat(train(Settings.NONE, 1)).containsExactly(Links.NONE, Links.NONE, Links.NONE);
    assertThat(warnings).singleElement().asString().startsWith("1 pair(s) have over 1000 words");

    List<Links> truth = addCipher(600);
    assertThat(train(Settings.NONE, 1).subList(3, 603)).isEqualTo(truth);
  }

  @Test
  void oneDirectionGivesEachOfItsWordsAtMostOneLink() throws IOException {
    for (int pair = 0; pair < 20; pair++) {
      add("s1 haustür s2", "t1 front door t2");
    }
    addCipher(300);

    Links forward = train(Settings.NONE.with("symmetrize", "forward"), 1).get(0);
    Links reverse = train(Settings.NONE.with("symmetrize", "reverse"), 1).get(0);
    assertThat(forward).hasToString("0-0 1-1 1-2 2-3");
    assertThat(IntStream.range(0, reverse.size()).map(reverse::source)).containsExactly(0, 1, 2);
  }
}
