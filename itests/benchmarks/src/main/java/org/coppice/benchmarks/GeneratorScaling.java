package org.coppice.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.generation.BagGenerator;
import org.coppice.api.generation.BagWord;
import org.coppice.api.generation.Bracketing;
import org.coppice.api.generation.Generation;
import org.coppice.api.generation.SignGrammar;
import org.coppice.generator.chart.ChartGenerator;
import org.coppice.generator.shift.reduce.ShiftReduceGenerator;
import org.coppice.generator.tncb.TncbGenerator;
import org.coppice.signs.FcfgGrammars;

/**
 * Prints the combinations that each generator tries against the size of the bag. The bags are
 * shuffles of "the brown dog near the big brown cat near the big brown cat ... barked".
 */
public final class GeneratorScaling {
  private static final int SHUFFLES = 5;

  private GeneratorScaling() {}

  /** Takes the path of the shipped English grammar. */
  public static void main(String[] arguments) throws IOException {
    SignGrammar english = new FcfgGrammars().read(Path.of(arguments[0]), null, Progress.SILENT);
    printTable(english, List.of());
    System.out.printf("%nWith one word that fits nowhere:%n%n");
    printTable(english, List.of(word("the", "y")));
  }

  private static void printTable(SignGrammar english, List<BagWord> extra) {
    System.out.println("| Signs | TNCB rewrites | TNCB | Chart | Shift-reduce |");
    System.out.println("|---|---|---|---|---|");
    for (int size : new int[] {5, 10, 20, 50, 100, 200}) {
      List<BagWord> words = words(size);
      words.addAll(extra);
      List<Generation> greedy = run(new TncbGenerator(), english, words);
      System.out.printf(
          "| %d | %s | %s | %s | %s |%n",
          words.size(),
          worst(greedy, Generation::rewrites),
          worst(greedy, Generation::combinations),
          worst(run(new ChartGenerator(), english, words), Generation::combinations),
          worst(run(new ShiftReduceGenerator(), english, words), Generation::combinations));
    }
  }

  /** The results for each shuffle, up to the first that is over budget. */
  private static List<Generation> run(
      BagGenerator generator, SignGrammar english, List<BagWord> bag) {
    List<Generation> results = new ArrayList<>();
    List<BagWord> words = new ArrayList<>(bag);
    Bracketing start =
        Bracketing.of(IntStream.range(0, bag.size()).mapToObj(Bracketing.Leaf::new).toList());
    Random random = new Random(bag.size());
    while (results.size() < SHUFFLES
        && results.stream().noneMatch(GeneratorScaling::isOverBudget)) {
      Collections.shuffle(words, random);
      results.add(generator.generate(english.bag(words, start), Settings.NONE, false));
    }
    return results;
  }

  private static boolean isOverBudget(Generation result) {
    return result.outcome() == Generation.Outcome.OVER_BUDGET;
  }

  private static String worst(List<Generation> results, ToLongFunction<Generation> measure) {
    return results.stream().anyMatch(GeneratorScaling::isOverBudget)
        ? "over budget"
        : String.format(
            Locale.ROOT, "%,d", results.stream().mapToLong(measure).max().orElseThrow());
  }

  private static List<BagWord> words(int size) {
    List<BagWord> words = new ArrayList<>(List.of(word("bark", "e", "x0"), word("PAST", "e")));
    Stream.of("the", "brown", "dog").forEach(name -> words.add(word(name, "x0")));
    for (int noun = 1; words.size() < size; noun++) {
      String index = "x" + noun;
      words.add(word("near", "x" + (noun - 1), index));
      Stream.of("the", "big", "brown", "cat").forEach(name -> words.add(word(name, index)));
    }
    return words;
  }

  private static BagWord word(String name, String... indices) {
    return new BagWord(name, List.of(indices), new TreeMap<>());
  }
}
