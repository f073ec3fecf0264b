package org.coppice.web.served;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.core.artefact.WeightSets;
import org.coppice.web.http.Refusal;
import org.coppice.web.monitor.Metrics;

/** A model folder under its name in addresses. It follows the folder's changes. Thread-safe. */
public final class ServedModel implements AutoCloseable {
  /** Reads something from one version of a model. */
  @FunctionalInterface
  public interface Reading<T> {
    /** Keeps nothing that belongs to the snapshot. */
    T from(ModelSnapshot snapshot) throws IOException;
  }

  private final String name;
  private final Path folder;
  private final Models models;
  private final OpenTranslator translator;
  private final Translator counted;
  private final OtherWeights otherWeights;
  private final String weights;
  private final TextTraits fallback;

  /** Weak, as it would otherwise keep the files of an old version mapped. */
  private volatile WeakReference<MatchedSources> matched = new WeakReference<>(null);

  ServedModel(
      String name,
      Path folder,
      Settings settings,
      TextTraits fallback,
      Platform platform,
      Metrics metrics)
      throws IOException {
    this.name = name;
    this.folder = folder;
    this.models = platform.models();
    this.fallback = fallback;
    this.translator = platform.translators().open(folder, settings);
    this.counted = new CountedTranslator(name, translator, metrics);
    this.otherWeights = new OtherWeights(platform.translators(), folder, settings);
    this.weights = settings.values().getOrDefault("weights", WeightSets.DEFAULT);
  }

  /** Its name in addresses. */
  public String name() {
    return name;
  }

  /** The folder that the operator named. */
  public Path folder() {
    return folder;
  }

  /** Translates with the newest version. */
  public Translator translator() {
    return counted;
  }

  /** The names of its weight sets, with the one that it is served with first. */
  public List<String> weightSets(ModelView snapshot) {
    List<String> stored = WeightSets.names(snapshot);
    return Stream.concat(
            stored.stream(),
            stored.isEmpty() ? Stream.empty() : Stream.of(WeightSets.DEFAULT, WeightSets.INITIAL))
        .distinct()
        .sorted(Comparator.comparing(name -> !name.equals(weights)))
        .toList();
  }

  /**
   * Translates with a weight set, or if its name is empty, with the one that the model is served
   * with.
   */
  public List<Translation> translate(Request request, String weightSet) throws IOException {
    if (weightSet.isEmpty() || weightSet.equals(weights)) {
      return counted.translate(request);
    }
    if (!read(this::weightSets).contains(weightSet)) {
      throw Refusal.invalid("the model has no weights named '" + weightSet + "'");
    }
    return otherWeights.translate(weightSet, request);
  }

  /** A translator of its own for one of the {@link #weightSets}, which the caller closes. */
  public OpenTranslator open(String weightSet) throws IOException {
    return otherWeights.open(weightSet);
  }

  public String source() {
    return Objects.requireNonNullElse(
        TextTraits.named(translator.sourceLanguage()), fallback.sourceLanguage());
  }

  public String target() {
    return Objects.requireNonNullElse(
        TextTraits.named(translator.targetLanguage()), fallback.targetLanguage());
  }

  /** Whether a correction or the translation memory has this very text. */
  public boolean hasExactMatch(String text) {
    MatchedSources sources = matched.get();
    if (sources == null || !sources.isLatest().getAsBoolean()) {
      try {
        sources = read(MatchedSources::of);
      } catch (IOException | CoppiceException unusable) {
        // The translator goes on with the version that it has open, or reports the damage itself.
        return false;
      }
      matched = new WeakReference<>(sources);
    }
    return sources.contains(text);
  }

  /** Reads the newest version. Nothing stays open, so no old version or plug-in is held. */
  public <T> T read(Reading<T> reading) throws IOException {
    while (true) {
      try (ModelSnapshot snapshot = models.open(folder)) {
        try {
          return reading.from(snapshot);
        } catch (IOException | UncheckedIOException | CoppiceException e) {
          // A writer may have published, and removed these parts, since the manifest was read.
          if (snapshot.isLatest()) {
            throw e;
          }
        }
      }
    }
  }

  @Override
  public void close() {
    translator.close();
    otherWeights.close();
  }
}
