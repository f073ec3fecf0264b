package org.coppice.table.lucene;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.grammar.GrammarExtractor;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.RuleQuery;
import org.coppice.api.grammar.RuleSink;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.SearchableTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.text.WordList;
import org.coppice.grammar.hiero.HieroExtractor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Searching and extending tables that the Hiero extractor made. */
class TrainedTableTest {
  private static final HieroExtractor HIERO = new HieroExtractor();
  private static final Settings SETTINGS =
      Settings.NONE.with("smoothing", "none").with("max-span", 5).with("tight-gaps", false);

  @TempDir Path folder;
  private final LuceneStore store = new LuceneStore();
  private final Random random = new Random(1);
  private final List<AlignedPair> pairs =
      IntStream.range(0, 130).mapToObj(this::randomPair).toList();

  @Test
  void addingPairsGivesTheTableOfTrainingWithThem() throws IOException {
    train("whole", pairs);
    try (SearchableTable expected = open("whole");
        SearchableTable extended = extended()) {
      assertThat(folder.resolve("part/added-2")).exists();
      assertThat(folder.resolve("part/added-3")).doesNotExist();
      List<Rule> rules = rules(extended);
      Map<Rule, Rule> wanted = rules(expected).stream().collect(Collectors.toMap(r -> r, r -> r));
      assertThat(Set.copyOf(rules).equals(wanted.keySet()) && rules.size() == wanted.size())
          .isTrue();
      assertThat(
              rules.stream()
                  .filter(rule -> !agree(rule, wanted.get(rule)))
                  .map(RandomRules::show)
                  .limit(3))
          .isEmpty();
      assertThat(
              rules.stream().filter(rule -> rule.links().equals(wanted.get(rule).links())).count())
          .isGreaterThan(rules.size() * 9L / 10);
      RuleTable.Cursor cursor = extended.cursor();
      assertThat(rules)
          .allMatch(rule -> cursor.hasPrefix(rule.source(), 1) && agree(cursor.find(rule), rule));
      assertThat(List.copyOf(extended.statistics().values()).subList(0, 8))
          .isEqualTo(List.copyOf(expected.statistics().values()).subList(0, 8));
      assertThat(extended.statistics())
          .containsEntry("pairs added later", 70L)
          .containsEntry("rules", (long) rules.size());
    }
  }

  @Test
  void heldOutPairsCountAsAddedOnesDoButNotForTuning() throws IOException {
    Supplier<GrammarExtractor.PairCounter> counters =
        () -> HIERO.pairCounter(SETTINGS).orElseThrow();
    train("added", pairs.subList(0, 30));
    List<String> trained = shown("added");
    store.add(folder.resolve("added"), pairs.subList(30, 40), counters, work());
    train("joined", pairs.subList(0, 30));
    Path joined = folder.resolve("joined");
    store.addHeldOut(joined, pairs.subList(30, 40), counters, work());
    store.add(joined, pairs.subList(40, 42), counters, work());
    assertThat(store.addedPairs(joined)).hasSize(2);
    store.remove(joined, Set.of(0, 1), counters, work());
    assertThat(shown("joined")).isEqualTo(shown("added")).isNotEqualTo(trained);
    try (RuleTable tuning = store.openWithoutHeldOut(joined, Settings.NONE);
        SearchableTable whole = open("joined")) {
      assertThat(rules(tuning).stream().map(RandomRules::show)).isEqualTo(trained);
      assertThat(whole.statistics())
          .containsEntry("training pairs", 40L)
          .containsEntry("pairs added later", 0L);
    }
  }

  @Test
  void theNeighboursOfASentenceAreThoseOfAScan() throws IOException {
    try (SearchableTable table = extended()) {
      for (int i = 0; i < 100; i++) {
        int[] sentence = random.ints(1 + random.nextInt(8), 3, 9).toArray();
        int least = 40 + random.nextInt(61);
        List<Integer> expected =
            pairs.stream()
                .map(pair -> IntArrayList.wrap(pair.source()))
                .distinct()
                .map(source -> percent(IntArrayList.wrap(sentence), source))
                .filter(percent -> percent >= least)
                .sorted(Collections.reverseOrder())
                .limit(3)
                .toList();
        assertThat(
                table.neighbours(sentence, least, 3).stream()
                    .map(one -> Map.entry(IntArrayList.wrap(one.pair().source()), one.percent()))
                    .distinct()
                    .map(Map.Entry::getValue))
            .containsExactlyElementsOf(expected);
      }
    }
  }

  private static int percent(List<Integer> one, List<Integer> other) {
    int longer = Math.max(one.size(), other.size());
    return 100 * (longer - distance(one, other)) / longer;
  }

  /** Levenshtein's recursion, as defined. */
  private static int distance(List<Integer> one, List<Integer> other) {
    if (one.isEmpty() || other.isEmpty()) {
      return one.size() + other.size();
    }
    List<Integer> rest = one.subList(1, one.size());
    List<Integer> otherRest = other.subList(1, other.size());
    return one.get(0).equals(other.get(0))
        ? distance(rest, otherRest)
        : 1
            + Math.min(
                distance(rest, otherRest),
                Math.min(distance(rest, other), distance(one, otherRest)));
  }

  @Test
  void theFollowersOfAPrefixAreThoseOfAllLayers() throws IOException {
    try (SearchableTable table = extended()) {
      List<int[]> sides = rules(table).stream().map(Rule::source).toList();
      RuleTable.Cursor cursor = table.cursor();
      int told = 0;
      for (int i = 0; i < 60; i++) {
        int[] side = sides.get(random.nextInt(sides.size()));
        int length = 1 + random.nextInt(side.length);
        int[] followers = cursor.followers(side, length, 48);
        if (followers != null) {
          told += followers.length;
          assertThat(followers)
              .isEqualTo(
                  sides.stream()
                      .filter(
                          other ->
                              other.length > length
                                  && Arrays.equals(other, 0, length, side, 0, length))
                      .mapToInt(other -> other[length])
                      .sorted()
                      .distinct()
                      .toArray());
        }
      }
      assertThat(told).isPositive();
    }
  }

  @Test
  void searchFindsWhatAScanFinds() throws IOException {
    try (SearchableTable table = extended()) {
      List<Rule> all = rules(table);
      for (int i = 0; i < 30; i++) {
        Rule sample = all.get(random.nextInt(all.size()));
        int[] source =
            Arrays.copyOf(sample.source(), Math.min(sample.source().length, 1 + random.nextInt(3)));
        int[] target =
            Arrays.stream(sample.target()).filter(s -> s >= 0).limit(random.nextInt(2)).toArray();
        RuleQuery query =
            new RuleQuery(source, target, i % 3 == 0, RuleQuery.ANY_LABEL, random.nextInt(4));
        List<Rule> found = new ArrayList<>();
        table.search(query, found::add);
        List<Rule> expected =
            all.stream()
                .filter(
                    r ->
                        r.counts().joint() >= query.minCount()
                            && holds(r.source(), source, query.exact())
                            && holds(r.target(), target, query.exact()))
                .toList();
        assertThat(found).hasSameSizeAs(expected);
        assertThat(Set.copyOf(found)).isEqualTo(Set.copyOf(expected));
      }
    }
  }

  @Test
  void theExamplesOfARuleAreThePairsThatGiveItWithoutASpanLimit() throws IOException {
    GrammarExtractor.PairCounter unlimited =
        HIERO.pairCounter(SETTINGS.with("max-span", 20)).orElseThrow();
    List<Set<Rule>> given = pairs.stream().map(pair -> Set.copyOf(unlimited.count(pair))).toList();
    try (SearchableTable table = extended()) {
      List<Rule> all = rules(table);
      for (int i = 0; i < 300; i++) {
        Rule rule = all.get(random.nextInt(all.size()));
        List<Integer> found =
            table.examples(rule, 1000).stream().map(SearchableTable.Example::index).toList();
        assertThat(found)
            .as("%s", rule)
            .containsAll(
                IntStream.range(0, pairs.size())
                    .filter(p -> given.get(p).contains(rule))
                    .boxed()
                    .toList());
        if (rule.kind() == Rule.Kind.EXTRACTED && rule.arity() == 0) {
          assertThat(found).allMatch(p -> given.get(p).contains(rule));
        }
      }
    }
  }

  @Test
  void afterAnyAddsAndRemovesTheTableIsThatOfTheSurvivors() throws IOException {
    Path changed = folder.resolve("changed");
    Supplier<GrammarExtractor.PairCounter> counters =
        () -> HIERO.pairCounter(SETTINGS).orElseThrow();
    train("changed", pairs.subList(0, 20));
    List<String> trained = shown("changed");
    List<AlignedPair> survivors = new ArrayList<>();
    for (int round = 0; round < 4; round++) {
      List<AlignedPair> batch =
          random.ints(round % 2 == 0 ? 70 : 5, 0, pairs.size()).mapToObj(pairs::get).toList();
      List<String> before = shown("changed");
      store.add(changed, batch, counters, work());
      assertThat(shown("changed")).isNotEqualTo(before);
      store.remove(
          changed, range(survivors.size(), survivors.size() + batch.size()), counters, work());
      assertThat(shown("changed").equals(before)).as("the very same counts and scores").isTrue();

      store.add(changed, batch, counters, work());
      survivors.addAll(batch);
      // The last round empties the first layer, so that the others move up.
      Set<Integer> gone =
          round == 3
              ? range(0, 68)
              : Set.copyOf(random.ints(2, 0, survivors.size()).boxed().toList());
      store.remove(changed, gone, counters, work());
      gone.stream().sorted(Collections.reverseOrder()).forEach(i -> survivors.remove((int) i));
    }

    train("fresh", pairs.subList(0, 20));
    store.add(folder.resolve("fresh"), survivors, counters, work());
    try (SearchableTable actual = open("changed");
        SearchableTable expected = open("fresh")) {
      RuleTable.Cursor cursor = actual.cursor();
      assertThat(rules(expected).stream().filter(rule -> !agree(rule, cursor.find(rule))))
          .isEmpty();
      assertThat(actual.statistics()).isEqualTo(expected.statistics());
    }
    store.remove(changed, range(0, survivors.size()), counters, work());
    assertThat(shown("changed").equals(trained)).isTrue();
  }

  @Test
  void everyIndexPassesLucenesOwnCheck() throws IOException {
    extended().close();
    assertThat(Indexes.check(folder.resolve("part"))).isEqualTo(6);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nothingStaysMappedOnceATableIsClosed() throws IOException {
    String mine = folder.toRealPath().toString();
    Path maps = Path.of("/proc/self/maps");
    SearchableTable table = extended();
    assertThat(Files.readAllLines(maps))
        .filteredOn(line -> line.contains(mine))
        .isNotEmpty()
        .noneMatch(line -> line.endsWith("(deleted)"));
    table.close();
    assertThat(Files.readAllLines(maps)).noneMatch(line -> line.contains(mine));
  }

  private static Set<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().collect(Collectors.toSet());
  }

  private List<String> shown(String name) throws IOException {
    try (SearchableTable table = open(name)) {
      return rules(table).stream().map(RandomRules::show).toList();
    }
  }

  private SearchableTable extended() throws IOException {
    train("part", pairs.subList(0, 60));
    int[] cuts = {60, 61, 126, 127, 130};
    for (int i = 1; i < cuts.length; i++) {
      store.add(
          folder.resolve("part"),
          pairs.subList(cuts[i - 1], cuts[i]),
          () -> HIERO.pairCounter(SETTINGS).orElseThrow(),
          work());
    }
    return open("part");
  }

  private static boolean holds(int[] side, int[] part, boolean exact) {
    List<Integer> whole = IntArrayList.wrap(side);
    return (exact && part.length > 0)
        ? Arrays.equals(side, part)
        : Collections.indexOfSubList(whole, IntArrayList.wrap(part)) >= 0;
  }

  /** A rule keeps its trained links, so the lexical weights agree only where the links do. */
  private static boolean agree(Rule a, Rule b) {
    int step = a.links().equals(b.links()) ? 1 : 2;
    return a.kind() == b.kind()
        && a.counts().pairs() == b.counts().pairs()
        && Math.abs(a.counts().joint() / b.counts().joint() - 1) < 1e-4
        && IntStream.iterate(0, i -> i < 4, i -> i + step)
            .allMatch(i -> Math.abs(a.scores()[i] - b.scores()[i]) < 1e-4);
  }

  /** Later pairs bring new words. */
  private AlignedPair randomPair(int index) {
    int n = 1 + random.nextInt(8);
    int[] links =
        random
            .ints(random.nextInt(2 * n), 0, n)
            .map(s -> Links.pack(s, (s + random.nextInt(7) / 6) % n))
            .toArray();
    return new AlignedPair(
        random.ints(n, 3, 6 + index / 50).toArray(),
        random.ints(n, 20, 23 + index / 50).toArray(),
        Links.of(links));
  }

  private void train(String name, List<AlignedPair> some) throws IOException {
    Sentences source = Sentences.of(some.stream().map(AlignedPair::source).toList());
    Sentences target = Sentences.of(some.stream().map(AlignedPair::target).toList());
    AlignedCorpus corpus =
        new AlignedCorpus(
            new Bitext(new WordList(), source, target),
            some.stream().map(AlignedPair::links).toList());
    try (RuleStore.Writer writer = new TableWriter(folder.resolve(name), work(), 100_000)) {
      HIERO.extract(corpus, writer, SETTINGS, work());
      writer.keepPairs(corpus);
      writer.commit();
    }
  }

  private SearchableTable open(String name) throws IOException {
    return (SearchableTable) store.open(folder.resolve(name), Settings.NONE);
  }

  private Work work() {
    return new Work(1, 1, folder, Progress.SILENT);
  }

  private static List<Rule> rules(RuleTable table) throws IOException {
    List<Rule> all = new ArrayList<>();
    table.copyTo(
        new RuleSink() {
          @Override
          public void begin(TableSchema schema) {}

          @Override
          public void accept(List<Rule> rules) {
            all.addAll(rules);
          }
        });
    return all;
  }
}
