package org.coppice.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.corpus.Sentences;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.corpus.Usage;
import org.coppice.api.grammar.RuleStore;
import org.coppice.api.grammar.RuleTable;
import org.coppice.api.grammar.TableSchema;
import org.coppice.core.io.LineReader;
import org.coppice.core.layer.TextLayer;
import org.coppice.core.text.Tokens;
import org.coppice.core.text.WordList;
import org.coppice.memory.CloseMatch;
import org.coppice.memory.ExactMatches;
import org.coppice.memory.Repair;
import org.coppice.memory.TranslationMemory;
import org.coppice.table.lucene.LuceneStore;

/**
 * Times the look-ups of a memory of tokenised pairs, and checks its close matches against a scan.
 * The arguments are the two sides of a corpus, a file of new sources, and an empty folder.
 */
public final class MatchTiming {
  private static final int PAIRS = 400_000;
  private static final int QUERIES = 1000;
  private static final int SCANNED = 200;
  private static final int LEAST = 60;

  private final WordList words = new WordList();
  private final List<int[]> sources;

  private MatchTiming(List<String> lines) {
    sources = lines.stream().map(this::number).toList();
  }

  /** Prints a line for new sentences, and one for sentences of the memory with a fifth changed. */
  public static void main(String[] args) throws IOException {
    List<String> from = first(args[0], PAIRS);
    List<String> to = first(args[1], PAIRS);
    Path folder = Path.of(args[3]);
    MatchTiming timing = new MatchTiming(from);
    TranslationMemory.write(
        IntStream.range(0, from.size())
            .mapToObj(i -> new TextPair(from.get(i), to.get(i)))
            .toList(),
        TextLayer.NONE,
        folder,
        Progress.SILENT);
    ExactMatches exact =
        new ExactMatches(List.of(), TranslationMemory.open(folder), TextLayer.NONE);
    try (RuleTable table = timing.index(to, Files.createDirectory(folder.resolve("table")))) {
      System.out.println(from.size() + " pairs");
      timing.report(
          "new", first(args[2], QUERIES).stream().map(timing::number).toList(), table, exact);
      timing.report("edited", timing.edited(), table, exact);
    }
  }

  private static List<String> first(String file, int count) throws IOException {
    List<String> lines = LineReader.readAll(Path.of(file));
    return lines.subList(0, Math.min(count, lines.size()));
  }

  private int[] number(String line) {
    return words.addAll(Tokens.split(line));
  }

  private RuleTable index(List<String> targets, Path folder) throws IOException {
    Bitext text =
        new Bitext(
            words,
            Sentences.of(sources),
            Sentences.of(targets.stream().map(this::number).toList()));
    LuceneStore store = new LuceneStore();
    Work work =
        new Work(1, 1, Files.createDirectory(folder.resolveSibling("scratch")), Progress.SILENT);
    try (RuleStore.Writer writer = store.create(folder, Settings.NONE, work)) {
      writer.begin(new TableSchema(List.of(), List.of("X")));
      writer.keepPairs(new AlignedCorpus(text, Collections.nCopies(text.size(), Links.NONE)));
      writer.commit();
    }
    return store.open(folder, Settings.NONE);
  }

  private List<int[]> edited() {
    Random random = new Random(1);
    List<int[]> queries = new ArrayList<>();
    while (queries.size() < QUERIES) {
      int[] other = sources.get(random.nextInt(sources.size()));
      queries.add(
          Arrays.stream(sources.get(random.nextInt(sources.size())))
              .map(
                  word ->
                      other.length > 0 && random.nextInt(5) == 0
                          ? other[random.nextInt(other.length)]
                          : word)
              .toArray());
    }
    return queries;
  }

  /** The first round warms up. Time is the thread's own, so that other work does not count. */
  private void report(String name, List<int[]> queries, RuleTable table, ExactMatches exact) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    double[] millis = new double[queries.size()];
    int[] percents = new int[queries.size()];
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < millis.length; i++) {
        long start = clock.getCurrentThreadCpuTime();
        percents[i] = lookUp(queries.get(i), table, exact);
        millis[i] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
      }
    }
    Arrays.sort(millis);
    int[] best = queries.stream().limit(SCANNED).mapToInt(this::scan).toArray();
    System.out.printf(
        Locale.ROOT,
        "%s sentences: %.2f ms on average, 99%% within %.2f ms; the closest match was found for %d of the %d that have one%n",
        name,
        Arrays.stream(millis).average().orElseThrow(),
        millis[millis.length * 99 / 100],
        IntStream.range(0, best.length).filter(i -> best[i] > 0 && best[i] == percents[i]).count(),
        Arrays.stream(best).filter(percent -> percent > 0).count());
  }

  /** As the translator does: an exact match, or else the closest ones with their entries. */
  private int lookUp(int[] sentence, RuleTable table, ExactMatches exact) {
    if (exact
        .verbatim(String.join(" ", words.words(sentence)), Usage.NONE, match -> true)
        .isPresent()) {
      return 100;
    }
    return CloseMatch.find(table, sentence, LEAST, Repair.MATCHES).stream()
        .filter(
            match ->
                exact
                    .findLoosely(String.join(" ", words.words(match.source())), Usage.NONE)
                    .isPresent())
        .mapToInt(CloseMatch::percent)
        .max()
        .orElse(0);
  }

  private int scan(int[] sentence) {
    BitSet held = new BitSet();
    Arrays.stream(sentence).forEach(held::set);
    int best = 0;
    for (int[] source : sources) {
      int longer = Math.max(1, Math.max(source.length, sentence.length));
      int shared = 0;
      for (int word : source) {
        shared += held.get(word) ? 1 : 0;
      }
      if (100 * Math.min(shared, sentence.length) >= LEAST * longer) {
        best = Math.max(best, 100 * (longer - distance(sentence, source)) / longer);
      }
    }
    return best < LEAST ? 0 : best;
  }

  private static int distance(int[] one, int[] other) {
    int[] above = IntStream.rangeClosed(0, other.length).toArray();
    for (int i = 0; i < one.length; i++) {
      int[] row = new int[above.length];
      row[0] = i + 1;
      for (int j = 0; j < other.length; j++) {
        row[j + 1] =
            Math.min(above[j] + (one[i] == other[j] ? 0 : 1), 1 + Math.min(row[j], above[j + 1]));
      }
      above = row;
    }
    return above[other.length];
  }
}
