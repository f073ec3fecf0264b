package org.coppice.api.pipeline;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.cluster.Cluster;
import org.jspecify.annotations.Nullable;

/**
 * What to train, and from what. Build one with {@link #of}.
 *
 * @param overrides settings that win over the pipeline's, by {@code step.key}
 * @param files the input files by the names of their options: {@code source}, {@code target},
 *     {@code corpus}, {@code dev-source}, {@code dev-target}, {@code alignment}, and whatever other
 *     stages read
 * @param until the last step to run, or null for all
 * @param extend whether the steps build on the model that the folder holds, and add to its history
 * @param cluster where sharded work runs, or null for this machine. The caller closes it
 */
public record TrainingRequest(
    Path model,
    Pipeline pipeline,
    Settings overrides,
    Map<String, List<Path>> files,
    TextTraits text,
    @Nullable Charset encoding,
    @Nullable String until,
    boolean extend,
    int threads,
    long seed,
    @Nullable Cluster cluster) {
  /** Copies the map. */
  public TrainingRequest {
    files = Collections.unmodifiableMap(new TreeMap<>(files));
  }

  /** Starts a request with no files, all processors and the seed 1. */
  public static Builder of(Path model, Pipeline pipeline) {
    return new Builder(model, pipeline);
  }

  /** Collects a request. It belongs to one thread. */
  public static final class Builder {
    private final Path model;
    private final Pipeline pipeline;
    private final Map<String, List<Path>> files = new TreeMap<>();
    private Settings overrides = Settings.NONE;
    private TextTraits text = TextTraits.UNKNOWN;
    private @Nullable Charset encoding;
    private @Nullable String until;
    private boolean extend;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private @Nullable Cluster cluster;

    private Builder(Path model, Pipeline pipeline) {
      this.model = model;
      this.pipeline = pipeline;
    }

    /** Adds an input file. A name may have several. */
    public Builder file(String name, Path file) {
      files.merge(name, List.of(file), (a, b) -> Stream.concat(a.stream(), b.stream()).toList());
      return this;
    }

    /** Adds settings by {@code step.key}. */
    public Builder set(Settings more) {
      overrides = overrides.with(more);
      return this;
    }

    /** Names the languages, and says whether the text is tokenised. */
    public Builder text(TextTraits traits) {
      text = traits;
      return this;
    }

    /** Names the encoding of files that do not mark theirs. */
    public Builder encoding(@Nullable Charset charset) {
      encoding = charset;
      return this;
    }

    /** Stops after this step. */
    public Builder until(@Nullable String step) {
      until = step;
      return this;
    }

    /** Builds on the existing model. */
    public Builder extend() {
      extend = true;
      return this;
    }

    /** Sets the number of threads and the seed. */
    public Builder work(int threadCount, long randomSeed) {
      threads = threadCount;
      seed = randomSeed;
      return this;
    }

    /** Runs the sharded work on a cluster. */
    public Builder on(Cluster machines) {
      cluster = machines;
      return this;
    }

    /** The request. */
    public TrainingRequest build() {
      return new TrainingRequest(
          model, pipeline, overrides, files, text, encoding, until, extend, threads, seed, cluster);
    }
  }
}
