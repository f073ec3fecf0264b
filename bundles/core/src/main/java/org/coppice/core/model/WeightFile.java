package org.coppice.core.model;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.io.IOException;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/**
 * Stores weights by the names of their features, so that they outlast a change of feature space.
 *
 * <p>The payload is the dense names and values, the names of the sparse functions, and the sparse
 * ids and values.
 */
public final class WeightFile {
  private static final FileFormat FORMAT = new FileFormat("weights", 1);

  private WeightFile() {}

  /** Writes weights of this space, atomically. */
  public static void write(WeightVector weights, FeatureSpace space, Path file) throws IOException {
    long[] ids = weights.sparseIds();
    float[] values = new float[ids.length];
    for (int i = 0; i < ids.length; i++) {
      values[i] = (float) weights.sparse(ids[i]);
    }
    FORMAT.write(
        file,
        out -> {
          out.writeInt(space.denseNames().size());
          for (int i = 0; i < space.denseNames().size(); i++) {
            out.writeString(space.denseNames().get(i));
            out.writeDouble(weights.dense(i));
          }
          out.writeInt(space.sparseNames().size());
          for (String name : space.sparseNames()) {
            out.writeString(name);
          }
          out.writeLongs(ids);
          out.writeFloats(values);
        });
  }

  /**
   * The features that a file has weights for.
   *
   * @param dense the dense weights by name, without the totals of sparse functions
   * @param templates the sparse functions of the space that it was written in
   * @param usedTemplates those of them that have sparse weights
   */
  public record Contents(
      Map<String, Double> dense, Set<String> templates, Set<String> usedTemplates) {}

  /** Lists a file's features, for which none of their functions need be installed. */
  public static Contents contents(Path file) throws IOException {
    BinaryInput in = FORMAT.read(file);
    Map<String, Double> dense = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      dense.put(in.readString(), in.readDouble());
    }
    List<String> templates = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      templates.add(in.readString());
    }
    boolean[] hasWeights = new boolean[templates.size() + 1];
    for (LongBuffer ids = in.mapLongs(); ids.hasRemaining(); ) {
      hasWeights[(int) (ids.get() >>> Accumulator.KEY_BITS)] = true;
    }
    Set<String> used = new TreeSet<>();
    for (int i = 0; i < templates.size(); i++) {
      dense.remove(templates.get(i));
      if (hasWeights[i + 1]) {
        used.add(templates.get(i));
      }
    }
    return new Contents(dense, Set.copyOf(templates), used);
  }

  /**
   * Reads weights into a space. A dense feature that the file lacks gets 0, or 1 if it is a sparse
   * function's total. Weights of features that the space lacks are left out.
   */
  public static WeightVector read(Path file, FeatureSpace space) throws IOException {
    BinaryInput in = FORMAT.load(file);
    List<String> names = space.denseNames();
    List<String> sparseNames = space.sparseNames();
    double[] dense = names.stream().mapToDouble(n -> sparseNames.contains(n) ? 1 : 0).toArray();
    for (int left = in.readInt(); left > 0; left--) {
      int index = names.indexOf(in.readString());
      double weight = in.readDouble();
      if (index >= 0) {
        dense[index] = weight;
      }
    }
    long[] prefixes = new long[in.readInt() + 1];
    for (int number = 1; number < prefixes.length; number++) {
      prefixes[number] = (sparseNames.indexOf(in.readString()) + 1L) << Accumulator.KEY_BITS;
    }
    LongBuffer ids = in.mapLongs();
    float[] values = in.readFloats();
    Long2FloatOpenHashMap sparse = WeightVector.newMap(values.length);
    for (int i = 0; i < values.length; i++) {
      long prefix = prefixes[(int) (ids.get(i) >>> Accumulator.KEY_BITS)];
      if (prefix != 0) {
        sparse.put(prefix | (ids.get(i) & FeatureSet.KEY_MASK), values[i]);
      }
    }
    return new WeightVector(dense, sparse);
  }
}
