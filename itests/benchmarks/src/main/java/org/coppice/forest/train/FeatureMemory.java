package org.coppice.forest.train;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.coppice.api.Settings;
import org.coppice.api.grammar.TableSchema;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.model.Features;
import org.coppice.core.model.FeatureSet;
import org.coppice.core.model.WeightFile;
import org.coppice.core.model.WeightVector;
import org.coppice.core.text.WordList;
import org.coppice.feature.functions.sparse.WordContext;
import org.coppice.forest.weights.TrainedWeights;

/**
 * Takes many sparse weights through all that the learn stage does with them: learning, averaging,
 * saving and loading. Run it with the heap that they should fit. Argument: how many millions.
 */
public final class FeatureMemory {
  private static final int STEP_FEATURES = 100;

  private FeatureMemory() {}

  /** Prints the heap in use after each part. */
  public static void main(String[] arguments) throws IOException {
    int count = Integer.parseInt(arguments[0]) * 1_000_000;
    Features template =
        new WordContext()
            .bind(new WordList(), new TableSchema(List.of(), List.of("X")), Settings.NONE);
    FeatureSpace space =
        new FeatureSet(List.of(), List.of(new FeatureSet.Named("word-context", template)));
    TrainedWeights weights = new TrainedWeights(space.initialWeights(), 0, count / STEP_FEATURES);
    for (int feature = 1; feature <= count; feature++) {
      weights.add(
          1L << Accumulator.KEY_BITS
              | HashCommon.murmurHash3((long) feature) >>> -Accumulator.KEY_BITS,
          1);
      if (feature % STEP_FEATURES == 0) {
        weights.endStep();
        weights.commit();
      }
    }
    report("learning", count);
    Path file = Files.createTempFile("weights", ".bin");
    WeightFile.write(weights.snapshot(true, 0), space, file);
    WeightVector loaded = WeightFile.read(file, space);
    report("learning, with the saved average loaded too", loaded.sparseCount());
    // Using both afterwards also keeps them from being collected before they are measured.
    System.out.printf(
        Locale.ROOT, "%,d steps gave %,d weights%n", weights.step(), loaded.sparseCount());
    Files.delete(file);
  }

  private static void report(String what, int features) {
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    System.out.printf(
        Locale.ROOT,
        "%s: %,d features, %d MB of %d MB%n",
        what,
        features,
        (runtime.totalMemory() - runtime.freeMemory()) >> 20,
        runtime.maxMemory() >> 20);
  }
}
