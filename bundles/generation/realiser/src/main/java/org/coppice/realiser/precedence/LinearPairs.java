package org.coppice.realiser.precedence;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.coppice.core.io.BinaryOutput;
import org.coppice.core.text.Tokens;
import org.jspecify.annotations.Nullable;

/** A linear model over hashed conjunctions of traits, trained by AdaGrad (Duchi et al. 2011). */
final class LinearPairs implements PairModel {
  /** The traits of the first item, of the second, and of the head and its surroundings. */
  private static final List<Template> TEMPLATES =
      Stream.of(
              "REL/REL/",
              "REL/REL/REL",
              "REL/REL/XPOS",
              "REL/REL/LEMMA",
              "REL/REL/FEATS",
              "REL/REL/FRAME",
              "REL XPOS/REL XPOS/",
              "REL UPOS/REL UPOS/UPOS REL",
              "REL SIZE/REL SIZE/",
              "REL SHAPE/REL SHAPE/",
              "REL MARKER/REL MARKER/",
              "REL PUNCT/REL PUNCT/",
              "REL ORIGIN/REL ORIGIN/",
              "CAPITAL/CAPITAL/EDGE",
              "WORD/WORD/",
              "REL WORD/REL/ *",
              "WORD//REL SIDE *",
              "REL WORD/UPOS/UPOS *",
              "REL WORD/REL MARKER/ *",
              "REL LEMMA/REL SIZE/ *",
              "REL SUFFIX/REL/ *",
              "REL FEATS/REL/ *",
              "REL FRAME/REL/ *",
              "REL MARKER/REL/LEMMA *",
              "REL MARKER SIZE/REL/UPOS *",
              "REL PUNCT/REL/ *",
              "REL WH/REL/REL *",
              "REL CAPITAL/REL/EDGE *",
              "REL WORD/REL/PUNCT *",
              "REL WORD//PREVIOUS_TAG *",
              "WORD//PREVIOUS *",
              "REL WORD//FOLLOWING *")
          .flatMap(Template::parse)
          .toList();

  private static final float RATE = 0.05f;
  private static final int ROWS_PER_WORD = 8;

  private record Template(int[] first, int[] second, int[] context) {
    /** A star asks for the mirror image too. */
    static Stream<Template> parse(String text) {
      String[] parts = text.replace("*", "").split("/", -1);
      Template plain = new Template(traits(parts[0]), traits(parts[1]), traits(parts[2]));
      return text.endsWith("*")
          ? Stream.of(
              plain,
              new Template(/* first= */ plain.second, /* second= */ plain.first, plain.context))
          : Stream.of(plain);
    }

    private static int[] traits(String names) {
      return Tokens.split(names).stream().mapToInt(name -> Trait.valueOf(name).slot).toArray();
    }
  }

  private final float[] weights;
  private final int shift;

  LinearPairs(float[] weights) {
    this.weights = weights;
    this.shift = Long.SIZE - Integer.numberOfTrailingZeros(weights.length / PairScores.WAYS);
  }

  /** An untrained model with room for a treebank of this many words. */
  static LinearPairs sized(long words) {
    long rows = Long.highestOneBit(Math.min(Math.max(words * ROWS_PER_WORD, 1 << 14), 1 << 22));
    return new LinearPairs(new float[(int) rows * PairScores.WAYS]);
  }

  @Override
  public void score(Domain domain, PairScores scores) {
    score(new Keys(domain), scores);
  }

  private void score(Keys keys, PairScores scores) {
    for (int a = 0; a <= scores.size; a++) {
      for (int b = 0; b <= scores.size; b++) {
        if (a != b) {
          addRows(keys.asFirst[a], keys.asSecond[b], scores, scores.at(a, b));
        }
      }
    }
  }

  /** The sums stay in registers, so that many cache misses can be under way at once. */
  private void addRows(long[] first, long[] second, PairScores scores, int at) {
    float s0 = 0;
    float s1 = 0;
    float s2 = 0;
    float s3 = 0;
    for (int t = 0; t < first.length; t++) {
      int row = row(first[t], second[t]);
      s3 += weights[row + 3];
      s2 += weights[row + 2];
      s1 += weights[row + 1];
      s0 += weights[row];
    }
    scores.addPair(at, s0, s1, s2, s3);
  }

  private int row(long first, long second) {
    return (int) ((first + second) >>> shift) * PairScores.WAYS;
  }

  @Override
  public Trainer trainer(SplittableRandom random) {
    return new AdaGrad();
  }

  @Override
  public void write(BinaryOutput out) throws IOException {
    out.writeFloats(weights);
  }

  /** Each item's half of each template's hash, so that a pair's hash is one addition. */
  private static final class Keys {
    final long[][] asFirst;
    final long[][] asSecond;

    Keys(Domain domain) {
      asFirst = new long[domain.size() + 1][TEMPLATES.size()];
      asSecond = new long[domain.size() + 1][TEMPLATES.size()];
      for (int t = 0; t < TEMPLATES.size(); t++) {
        Template template = TEMPLATES.get(t);
        long context = hash(Hashes.of(t, 1), template.context, domain.context);
        for (int item = 0; item <= domain.size(); item++) {
          asFirst[item][t] = hash(context, template.first, domain.traits(item));
          asSecond[item][t] = hash(~context, template.second, domain.traits(item));
        }
      }
    }

    private static long hash(long seed, int[] traits, long[] values) {
      long hash = Hashes.of(seed, 0);
      for (int trait : traits) {
        hash = Hashes.of(hash, values[trait]);
      }
      return hash;
    }
  }

  private final class AdaGrad implements Trainer {
    private final float[] squares = new float[weights.length / PairScores.WAYS];
    private @Nullable Keys keys;

    @Override
    public void score(Domain domain, PairScores scores) {
      keys = new Keys(domain);
      LinearPairs.this.score(keys, scores);
    }

    @Override
    public void learn(PairScores gradient, float pace) {
      Keys last = Objects.requireNonNull(keys);
      for (int a = 0; a <= gradient.size; a++) {
        for (int b = 0; b <= gradient.size; b++) {
          if (!gradient.isNegligible(gradient.at(a, b))) {
            step(last.asFirst[a], last.asSecond[b], gradient.values, gradient.at(a, b), pace);
          }
        }
      }
    }

    private void step(long[] first, long[] second, float[] gradient, int at, float pace) {
      float square = 0;
      for (int way = 0; way < PairScores.WAYS; way++) {
        square += gradient[at + way] * gradient[at + way];
      }
      for (int t = 0; t < first.length; t++) {
        int row = row(first[t], second[t]);
        squares[row / PairScores.WAYS] += square;
        float rate = RATE * pace / (float) Math.sqrt(1 + squares[row / PairScores.WAYS]);
        for (int way = 0; way < PairScores.WAYS; way++) {
          weights[row + way] += rate * gradient[at + way];
        }
      }
    }
  }
}
