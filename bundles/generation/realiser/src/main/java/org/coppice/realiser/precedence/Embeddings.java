package org.coppice.realiser.precedence;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.BinaryOutput;

/** A vector for each value of a trait that a treebank has often enough. */
final class Embeddings {
  static final int WIDTH = 48;
  private static final int MIN_COUNT = 3;
  private static final int DETAIL = Trait.OF_CONTEXT;
  private static final int CONTEXT = DETAIL + 1;

  private final Long2ObjectMap<float[]> vectors = new Long2ObjectLinkedOpenHashMap<>();

  /** Small random vectors for the features of these domains. */
  static Embeddings random(List<Domain> domains, SplittableRandom random) {
    Embeddings embeddings = new Embeddings();
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (Domain domain : domains) {
      for (int input = 0; input <= domain.size() + 1; input++) {
        for (long key : keys(domain, input)) {
          if (counts.addTo(key, 1) + 1 == MIN_COUNT) {
            embeddings.vectors.put(key, Vectors.random(WIDTH, 0.05f, random));
          }
        }
      }
    }
    return embeddings;
  }

  static Embeddings read(BinaryInput in) {
    Embeddings embeddings = new Embeddings();
    for (long key : in.readLongs()) {
      embeddings.vectors.put(key, in.readFloats());
    }
    return embeddings;
  }

  void write(BinaryOutput out) throws IOException {
    out.writeLongs(vectors.keySet().toLongArray());
    for (float[] vector : vectors.values()) {
      out.writeFloats(vector);
    }
  }

  /** The vectors of an item, of the boundary, or of the context, which is the input after that. */
  List<float[]> of(Domain domain, int input) {
    long[] keys = keys(domain, input);
    List<float[]> found = new ArrayList<>(keys.length);
    for (long key : keys) {
      float[] vector = vectors.get(key);
      if (vector != null) {
        found.add(vector);
      }
    }
    return found;
  }

  private static long[] keys(Domain domain, int input) {
    boolean isContext = input > domain.size();
    long[] traits = isContext ? domain.context : domain.traits(input);
    long[] details = domain.details(isContext ? 0 : input);
    int role = isContext ? CONTEXT : 0;
    long[] keys = new long[traits.length + details.length];
    for (int i = 0; i < traits.length; i++) {
      keys[i] = Hashes.of(role + i, traits[i]);
    }
    for (int i = 0; i < details.length; i++) {
      keys[traits.length + i] = Hashes.of(role + DETAIL, details[i]);
    }
    return keys;
  }
}
