package org.coppice.feature.functions;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.corpus.AlignedCorpus;
import org.coppice.api.corpus.AlignedPair;
import org.coppice.api.corpus.Bitext;
import org.coppice.api.corpus.Links;
import org.coppice.api.grammar.Rule;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureFunction;
import org.coppice.api.model.Features;
import org.coppice.api.text.Vocabulary;
import org.coppice.core.features.AlignedCorpusTemplate;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;
import org.osgi.service.component.annotations.Component;

/**
 * How surprising it is that a rule drops or inserts a word, and whether it loses or invents a slot
 * or a bracket. Lexical weights cannot tell the first: they ask which word is unlinked, where this
 * asks whether a word is. So "the" is cheap to drop, and "more" is dear.
 *
 * <p>A word is also lost when it is linked to the translation of its neighbour, as in "Benutzer"
 * for "user name". The feature {@code letters} therefore tells long words from short ones.
 */
@Component(property = Services.NAME + "=word-loss", service = FeatureFunction.class)
public final class WordLoss implements AlignedCorpusTemplate {
  private static final FileFormat FORMAT = new FileFormat("word loss", 1);
  private static final String FILE = "costs.bin";
  private static final List<String> NAMES = List.of("dropped", "inserted", "letters", "unbalanced");
  private static final double[] INITIAL = {-0.2, -0.1, 0, -3};
  private static final int DROPPED = 0;
  private static final int INSERTED = 1;
  private static final int LETTERS = 2;
  private static final int UNBALANCED = 3;

  /** What must be on both sides of a rule equally often. */
  private static final List<String> BALANCED = List.of("%s", "%d", "(", ")", "[", "]");

  /** A word starts as if it had been seen so often, and been unlinked so rarely. */
  private static final double PRIOR_COUNT = 5;

  private static final double PRIOR_SHARE = 0.05;
  private static final float UNSEEN = (float) -Math.log(PRIOR_SHARE);

  @Override
  public void study(Bitext corpus, Path folder, Settings settings, Work work) {
    throw new UsageException("word-loss needs word links; add it with the stage features");
  }

  @Override
  public void study(AlignedCorpus corpus, Path folder, Settings settings, Work work)
      throws IOException {
    Vocabulary words = corpus.text().vocabulary();
    Counts source = new Counts(words.size());
    Counts target = new Counts(words.size());
    for (int i = 0; i < corpus.size(); i++) {
      AlignedPair pair = corpus.pair(i);
      source.add(pair.source(), pair.links(), true);
      target.add(pair.target(), pair.links(), false);
    }
    FORMAT.write(
        folder.resolve(FILE),
        out -> {
          out.writeFloats(source.costs());
          out.writeFloats(target.costs());
          out.writeFloats(target.lengths(words));
          out.writeInts(
              IntStream.range(0, words.size()).map(id -> kindOf(words.word(id))).toArray());
        });
  }

  /** Its index among those that are balanced, whatever a tokenizer's marks, or -1. */
  private static int kindOf(String token) {
    String text = Normalizer.normalize(token, Normalizer.Form.NFKC);
    return BALANCED.indexOf(text.replaceAll("\\p{So}", ""));
  }

  @Override
  public Features bind(Vocabulary vocabulary, TableSchema schema, Settings settings) {
    String folder = settings.values().get("folder");
    if (folder == null) {
      throw new UsageException(
          "word-loss has not studied a corpus; add it with the stage features");
    }
    try {
      BinaryInput in = FORMAT.load(Path.of(folder, FILE));
      return new Costs(in.readFloats(), in.readFloats(), in.readFloats(), in.readInts());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isLinked(Links links, int position, boolean inSource) {
    for (int link = 0; link < links.size(); link++) {
      if ((inSource ? links.source(link) : links.target(link)) == position) {
        return true;
      }
    }
    return false;
  }

  private record Counts(int[] seen, int[] unlinked) {
    Counts(int words) {
      this(new int[words], new int[words]);
    }

    void add(int[] sentence, Links links, boolean isSource) {
      for (int at = 0; at < sentence.length; at++) {
        seen[sentence[at]]++;
        unlinked[sentence[at]] += isLinked(links, at, isSource) ? 0 : 1;
      }
    }

    /** How much longer each word is than the average one, as a share of that. */
    float[] lengths(Vocabulary words) {
      double letters =
          IntStream.range(0, seen.length)
              .mapToDouble(id -> (double) seen[id] * words.word(id).length())
              .sum();
      double mean = letters / IntStream.of(seen).asLongStream().sum();
      float[] lengths = new float[seen.length];
      for (int word = 0; word < lengths.length; word++) {
        lengths[word] = (float) (words.word(word).length() / mean - 1);
      }
      return lengths;
    }

    /** The occurrence that a rule came from is left out, or each rule would excuse itself. */
    float[] costs() {
      float[] costs = new float[seen.length];
      for (int word = 0; word < costs.length; word++) {
        double others = Math.max(0, unlinked[word] - 1) + PRIOR_SHARE * PRIOR_COUNT;
        costs[word] = (float) -StrictMath.log(others / (Math.max(0, seen[word] - 1) + PRIOR_COUNT));
      }
      return costs;
    }
  }

  private record Costs(float[] dropping, float[] inserting, float[] lengths, int[] kinds)
      implements Features {
    @Override
    public List<String> denseNames() {
      return NAMES;
    }

    @Override
    public double initialWeight(int index) {
      return INITIAL[index];
    }

    /** Tuning for BLEU would turn it against long words. The translator gives it its weight. */
    @Override
    public boolean isTunable(int index) {
      return index != LETTERS;
    }

    @Override
    public void rule(Rule rule, Accumulator values) {
      if (rule.kind() == Rule.Kind.EXTRACTED || rule.kind() == Rule.Kind.ADDED) {
        values.dense(DROPPED, cost(rule.source(), rule.links(), true, dropping));
        values.dense(INSERTED, cost(rule.target(), rule.links(), false, inserting));
        values.dense(LETTERS, length(rule.target()));
        values.dense(UNBALANCED, tally(rule.source()) == tally(rule.target()) ? 0 : 1);
      }
    }

    private static double cost(int[] side, Links links, boolean isSource, float[] costs) {
      double sum = 0;
      for (int at = 0; at < side.length; at++) {
        if (!Rule.isGap(side[at]) && !isLinked(links, at, isSource)) {
          sum += side[at] < costs.length ? costs[side[at]] : UNSEEN;
        }
      }
      return sum;
    }

    private double length(int[] target) {
      double sum = 0;
      for (int word : target) {
        sum += !Rule.isGap(word) && word < lengths.length ? lengths[word] : 0;
      }
      return sum;
    }

    /** A byte for each kind, which counts it. */
    private long tally(int[] side) {
      long tally = 0;
      for (int word : side) {
        boolean counts = !Rule.isGap(word) && word < kinds.length && kinds[word] >= 0;
        tally += counts ? 1L << (Byte.SIZE * kinds[word]) : 0;
      }
      return tally;
    }
  }
}
