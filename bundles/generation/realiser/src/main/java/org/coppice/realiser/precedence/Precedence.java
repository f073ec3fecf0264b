package org.coppice.realiser.precedence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.core.concurrent.Workers;
import org.coppice.core.conllu.ConlluSentence;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/**
 * What a treebank teaches of word order: which words to lift, and how to order each head's domain.
 * The order comes from the mean of a linear and a neural model. Immutable and thread-safe.
 */
public final class Precedence {
  /** A larger domain is a list, from which there is little to learn at a great cost. */
  private static final int MAX_TRAINING_DOMAIN = 30;

  /** A treebank with fewer domains is gone through several times in each epoch. */
  private static final int SMALL_TREEBANK = 2000;

  private static final int MAX_REPEATS = 25;
  private static final int BEAM = 12;
  private static final int FIRST_BEAM = 3;

  /**
   * Where the linear model's best order leads by this log probability, the network is not asked.
   */
  private static final float CLEAR_LEAD = 5;

  /**
   * An unordered tree with its precedence.
   *
   * @param roots one, unless the heads were no tree
   * @param orders for each word that has dependents: itself and them, from left to right
   */
  public record Ordered(List<TreeWord> roots, Map<TreeWord, List<TreeWord>> orders) {
    /** The positions of the words, from left to right. */
    public int[] sequence() {
      IntArrayList sequence = new IntArrayList();
      Set<TreeWord> opened = new HashSet<>();
      Deque<TreeWord> todo = new ArrayDeque<>(roots);
      while (!todo.isEmpty()) {
        TreeWord word = todo.pop();
        List<TreeWord> order = orders.get(word);
        if (order == null || !opened.add(word)) {
          sequence.add(word.position);
        } else {
          for (int i = order.size() - 1; i >= 0; i--) {
            todo.push(order.get(i));
          }
        }
      }
      return sequence.toIntArray();
    }
  }

  private final Classifier lifts;
  private final PairModel neural;
  private final PairModel linear;

  private Precedence(Classifier lifts, PairModel neural, PairModel linear) {
    this.lifts = lifts;
    this.neural = neural;
    this.linear = linear;
  }

  /** Learns from sentences whose heads form trees. */
  public static Precedence train(List<ConlluSentence> treebank, int epochs, Work work) {
    List<Domain> domains = new ArrayList<>();
    List<Classifier.Example> lifts = new ArrayList<>();
    long words = 0;
    for (ConlluSentence sentence : treebank) {
      observe(sentence, domains, lifts);
      words += sentence.words().size();
    }
    domains.removeIf(domain -> domain.size() > MAX_TRAINING_DOMAIN);
    work.progress().count("words", words);
    work.progress().count("lifts", lifts.stream().filter(Classifier.Example::answer).count());
    SplittableRandom random = new SplittableRandom(work.seed());
    List<PairModel> models = List.of(NeuralPairs.random(domains, random), LinearPairs.sized(words));
    List<SplittableRandom> randoms = List.of(random.split(), random.split());
    int neural = epochs * Math.max(1, Math.min(MAX_REPEATS, SMALL_TREEBANK / (domains.size() + 1)));
    int[] passes = {neural, (neural + 1) / 2};
    try (Workers workers = new Workers(work.threads());
        Progress.Task task =
            work.progress().start("precedence", (long) (passes[0] + passes[1]) * domains.size())) {
      workers.forEach(
          models.size(),
          (worker, i) ->
              OrderTraining.train(models.get(i), domains, passes[i], randoms.get(i), task));
    }
    return new Precedence(Classifier.train(lifts, work.seed()), models.get(0), models.get(1));
  }

  private static void observe(
      ConlluSentence sentence, List<Domain> domains, List<Classifier.Example> lifts) {
    int[] heads = Lifting.heads(sentence);
    int[] lifted = Lifting.projective(heads);
    List<TreeWord> roots = TreeWord.roots(sentence.words(), heads);
    Lifting.examples(roots, lifted, lifts);
    Domain.walk(
        (Arrays.equals(heads, lifted) ? roots : TreeWord.roots(sentence.words(), lifted)).get(0),
        domain -> {
          domains.add(domain);
          return domain.observedOrder();
        });
  }

  /** Reads what {@link #write} wrote. */
  public static Precedence read(BinaryInput in) {
    return new Precedence(
        Classifier.read(in), NeuralPairs.read(in), new LinearPairs(in.readFloats()));
  }

  public void write(BinaryOutput out) throws IOException {
    lifts.write(out);
    neural.write(out);
    linear.write(out);
  }

  /** Decides the precedence in a sentence, without looking at the order of its words. */
  public Ordered order(ConlluSentence sentence) {
    int[] heads = Lifting.heads(sentence);
    List<TreeWord> roots = TreeWord.roots(sentence.words(), heads);
    int[] lifted = Lifting.predict(roots, heads, lifts);
    if (!Arrays.equals(heads, lifted)) {
      roots = TreeWord.roots(sentence.words(), lifted);
    }
    Map<TreeWord, List<TreeWord>> orders = new HashMap<>();
    for (TreeWord root : roots) {
      Domain.walk(
          root,
          domain -> {
            int[] order = order(domain);
            List<TreeWord> words = new ArrayList<>();
            for (int item : order) {
              words.add(domain.word(item));
            }
            orders.put(domain.head, words);
            return order;
          });
    }
    return new Ordered(roots, orders);
  }

  private int[] order(Domain domain) {
    PairScores scores = new PairScores(domain.size());
    OrderSearch search = new OrderSearch(domain, scores);
    linear.score(domain, scores);
    List<OrderSearch.Order> orders = search.best(FIRST_BEAM);
    if (orders.size() == 1 || orders.get(0).score() - orders.get(1).score() > CLEAR_LEAD) {
      return orders.get(0).items();
    }
    neural.score(domain, scores);
    return MinimumBayesRisk.of(search.best(BEAM), 0.5f);
  }
}
