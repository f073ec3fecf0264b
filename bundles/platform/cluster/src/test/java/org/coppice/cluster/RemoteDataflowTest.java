package org.coppice.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.align.DiagonalAligner;
import org.coppice.align.HmmAligner;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.align.Aligner;
import org.coppice.api.cluster.Dataflow;
import org.coppice.api.cluster.Pass;
import org.coppice.api.cluster.Shards;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.syntax.Tree;
import org.coppice.contracts.RuleList;
import org.coppice.core.flow.Dataflows;
import org.coppice.core.text.WordList;
import org.coppice.grammar.ghkm.GhkmExtractor;
import org.coppice.grammar.hiero.HieroExtractor;
import org.coppice.table.lucene.LuceneStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real services give on a cluster, bit for bit, what they give on threads. */
class RemoteDataflowTest {
  private static final int PAIRS = 520;
  private static final int WORDS = 60;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aligners(boolean hmm) throws IOException {
    Aligner aligner = hmm ? new HmmAligner() : new DiagonalAligner();
    Path here = emptyFolder();
    Path there = emptyFolder();

    List<Links> local = aligner.train(corpus().text(), here, Settings.NONE, local());
    List<Links> remote = aligner.train(corpus().text(), there, Settings.NONE, remote(1));

    assertThat(remote)
        .isEqualTo(local)
        .filteredOn(links -> links.size() > 2)
        .hasSizeGreaterThan(PAIRS / 2);
    String file = hmm ? "hmm.bin" : "diagonal.bin";
    assertThat(there.resolve(file)).hasSameBinaryContentAs(here.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({"hiero, kneser-ney, 3", "ghkm, root, 1", "ghkm, tree-side, 3"})
  void tablesInShardsEqualRulesInOneStream(String use, String variant, int cores)
      throws IOException {
    GrammarExtractor extractor = use.equals("hiero") ? new HieroExtractor() : new GhkmExtractor();
    Settings settings =
        Settings.of(
            Map.of(
                "smoothing",
                variant,
                "estimator",
                variant,
                "compose",
                "3",
                "unaligned",
                "all",
                "em-rounds",
                "2"));
    AlignedCorpus corpus = corpus();
    List<Tree> trees =
        IntStream.range(0, PAIRS).mapToObj(pair -> tree(corpus.text(), pair)).toList();
    RuleList local = new RuleList();
    extractor.extract(corpus, trees, local, settings, local());

    Path table = emptyFolder();
    try (RuleStore.Writer writer = new LuceneStore().create(table, Settings.NONE, local())) {
      extractor.extract(corpus, trees, writer, settings, remote(cores));
      writer.keepPairs(corpus);
      writer.commit();
    }

    RuleList remote = new RuleList();
    try (RuleTable open = new LuceneStore().open(table, Settings.NONE);
        Stream<Path> files = Files.list(table.resolve("rules"))) {
      open.copyTo(remote);
      assertThat(files)
          .filteredOn(file -> file.toString().endsWith(".si"))
          .as("segments")
          .hasSizeGreaterThan(1);
      assertThat(((SearchableTable) open).statistics())
          .containsEntry("rules", (long) details(local).size());
    }
    assertThat(remote.schema()).isEqualTo(local.schema());
    assertThat(details(remote)).isEqualTo(details(local));
  }

  @Test
  void aTaskThatCannotTravelNamesWhatHoldsItBack() throws IOException {
    Thread captured = Thread.currentThread();
    try (Dataflow flow = Dataflows.open(remote(1))) {
      assertThatThrownBy(
              () -> flow.run(Pass.of("test", new Shards(1, 0)), shard -> captured.getName()))
          .isInstanceOf(CoppiceException.class)
          .hasMessageContaining("java.lang.Thread");
    }
  }

  @Test
  void aTasksOwnMessageIsKept() throws IOException {
    try (Dataflow flow = Dataflows.open(remote(1))) {
      Dataflow.Task<Integer> failing =
          shard -> {
            throw new CoppiceException("mend it so");
          };
      assertThatThrownBy(() -> flow.run(Pass.of("test", new Shards(1, 0)), failing))
          .hasMessage("mend it so");
    }
  }

  private static List<String> details(RuleList table) {
    return table.sides().stream()
        .flatMap(List::stream)
        .map(
            rule ->
                rule
                    + " "
                    + rule.fingerprint()
                    + rule.links()
                    + Arrays.toString(rule.scores())
                    + rule.counts())
        .toList();
  }

  /** Word-for-word translations, with neighbours swapped and words left unlinked now and then. */
  private static AlignedCorpus corpus() {
    Random random = new Random(2);
    WordList words = new WordList();
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    List<Links> links = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      int[] meanings = random.ints(4 + random.nextInt(6), 0, WORDS).toArray();
      int swap = random.nextInt(meanings.length - 1);
      int[] order =
          IntStream.range(0, meanings.length)
              .map(i -> i == swap ? i + 1 : i == swap + 1 ? swap : i)
              .toArray();
      sources.add(IntStream.of(meanings).map(meaning -> words.add("s" + meaning)).toArray());
      targets.add(IntStream.of(order).map(i -> words.add("t" + meanings[i])).toArray());
      links.add(
          Links.of(
              IntStream.range(0, order.length)
                  .filter(i -> meanings[i] % 7 > 0)
                  .map(i -> Links.pack(i, order[i]))
                  .toArray()));
    }
    return new AlignedCorpus(
        new Bitext(words, Sentences.of(sources), Sentences.of(targets)), links);
  }

  /** A tree that branches right. */
  private static Tree tree(Bitext text, int pair) {
    Tree.Builder tree = new Tree.Builder();
    for (int word : text.target().get(pair)) {
      tree.open("P" + word % 3).open("T" + word % 4).word(text.vocabulary().word(word)).close();
    }
    while (tree.depth() > 0) {
      tree.close();
    }
    return tree.build();
  }

  private Work local() throws IOException {
    return new Work(2, 1, emptyFolder(), Progress.SILENT);
  }

  private Work remote(int cores) throws IOException {
    return new Work(
        1,
        1,
        emptyFolder(),
        Progress.SILENT,
        new RemoteCluster(new WaywardEngine(emptyFolder(), cores), WaywardEngine.CODEC));
  }

  private Path emptyFolder() throws IOException {
    return Files.createTempDirectory(folder, "folder");
  }
}
