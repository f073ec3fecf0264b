package org.coppice.neural.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.coppice.api.text.Vocabulary;
import org.jspecify.annotations.Nullable;

/**
 * The translations of one sentence, merged where they start alike. The decoder runs once for each
 * prefix that is continued, on all that are new together. It belongs to one thread.
 */
public final class PrefixTree {
  private static final int BATCH = 128;

  /** Some subwords that a translation starts with. */
  public static final class Prefix {
    private final @Nullable Prefix parent;
    private final int subword;
    private final int length;
    private final Int2ObjectMap<Prefix> children = new Int2ObjectArrayMap<>();

    /** For each layer its keys and values, and last its output. Empty until it is continued. */
    private final List<float[]> rows = new ArrayList<>(0);

    private double logTotal;

    private Prefix(@Nullable Prefix parent, int subword) {
      this.parent = parent;
      this.subword = subword;
      this.length = parent == null ? 0 : parent.length + 1;
    }
  }

  private final Layers layers;
  private final Tape tape;
  private final int width;
  private final float[][] embeddings;
  private final int[] shortlist;
  private final float[][] shortlisted;
  private final List<float[][]> memory;
  private final Prefix empty = new Prefix(null, Vocabulary.START);
  private final List<Prefix> waiting = new ArrayList<>();

  PrefixTree(Layers layers, int[] source, int[] shortlist) {
    this.layers = layers;
    this.shortlist = shortlist;
    tape = layers.tape();
    width = tape.weights.shape().width();
    embeddings = tape.weights.matrix(Parameters.EMBEDDINGS);
    shortlisted = Rows.zeros(width, shortlist.length);
    Rows.transpose(
        Arrays.stream(shortlist).mapToObj(i -> embeddings[i]).toArray(float[][]::new), shortlisted);
    memory =
        layers.encode(Packed.of(List.of(source))).stream()
            .map(keys -> Arrays.stream(keys.rows).map(float[]::clone).toArray(float[][]::new))
            .toList();
  }

  public Prefix empty() {
    return empty;
  }

  /** Computes nothing yet, so make all the prefixes before asking for a probability. */
  public Prefix extend(Prefix prefix, int subword) {
    Prefix longer = prefix.children.get(subword);
    if (longer == null) {
      if (prefix.children.isEmpty()) {
        waiting.add(prefix);
      }
      longer = new Prefix(prefix, subword);
      prefix.children.put(subword, longer);
    }
    return longer;
  }

  /** The log probability of the subwords that {@code longer} has beyond {@code start}. */
  public double logProbability(Prefix start, Prefix longer) {
    for (int from = 0; from < waiting.size(); from += BATCH) {
      decode(waiting.subList(from, Math.min(waiting.size(), from + BATCH)));
    }
    waiting.clear();
    double sum = 0;
    for (Prefix at = longer; at != start; ) {
      Prefix before = Objects.requireNonNull(at.parent);
      double excess =
          Rows.dot(before.rows.get(memory.size()), embeddings[at.subword]) - before.logTotal;
      // An output that the shortlist lacks joins it for its own sake.
      sum +=
          Arrays.binarySearch(shortlist, at.subword) >= 0
              ? excess
              : -StrictMath.log1p(StrictMath.exp(-excess));
      at = before;
    }
    return sum;
  }

  /** A prefix comes after its parent, unless that is decoded already. */
  private void decode(List<Prefix> batch) {
    int[] subwords = new int[batch.size()];
    int[] positions = new int[batch.size()];
    for (int i = 0; i < subwords.length; i++) {
      subwords[i] = batch.get(i).subword;
      positions[i] = batch.get(i).length;
    }
    tape.start(null);
    Activations states =
        layers.decode(
            subwords, positions, (layer, all) -> toSelf(batch, layer, all), this::toSource);
    float[][] logits = tape.take(batch.size(), shortlist.length);
    tape.multiplier.multiply(states.rows, shortlisted, logits);
    for (int i = 0; i < logits.length; i++) {
      Prefix prefix = batch.get(i);
      prefix.rows.add(states.rows[i].clone());
      prefix.logTotal = Rows.exponentiate(logits[i]) + StrictMath.log(Rows.sum(logits[i]));
    }
  }

  private Activations toSelf(List<Prefix> batch, int layer, Activations all) {
    float[][] output = tape.take(batch.size(), width);
    for (int i = 0; i < output.length; i++) {
      Prefix prefix = batch.get(i);
      prefix.rows.add(Arrays.copyOfRange(all.rows[i], width, 3 * width));
      float[][] path = new float[prefix.length + 1][];
      for (Prefix at = prefix; at != null; at = at.parent) {
        path[at.length] = at.rows.get(layer);
      }
      attend(all.rows[i], prefix.length, path, output[i]);
    }
    return new Activations(output);
  }

  private Activations toSource(int layer, Activations queries) {
    float[][] output = tape.take(queries.rows.length, width);
    for (int i = 0; i < output.length; i++) {
      attend(queries.rows[i], Head.ELSEWHERE, memory.get(layer), output[i]);
    }
    return new Activations(output);
  }

  private void attend(float[] query, int position, float[][] keys, float[] output) {
    float[] weights = new float[keys.length];
    for (int head = 0; head < Shape.HEADS; head++) {
      Head.of(width, head).attend(query, position, keys, 0, keys.length, weights, 0, output);
    }
  }
}
