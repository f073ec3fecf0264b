package org.coppice.shell.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.model.Accumulator;
import org.coppice.api.model.FeatureSpace;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.artefact.WeightSets;
import org.coppice.core.model.WeightVector;

/** A model's weight sets, in words. */
public final class WeightReport {
  private static final int STRONGEST = 10;
  private static final Comparator<Weight> BY_STRENGTH =
      Comparator.comparingDouble(weight -> Math.abs(weight.value()));

  /** A sparse feature's weight. */
  public record Weight(long id, double value) {}

  private final Map<String, Map<String, Double>> dense = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  private WeightReport() {}

  /** Reads all sets. If a plug-in that names the features is missing, it warns and has none. */
  public static WeightReport of(ModelView model, Progress progress) throws IOException {
    WeightReport report = new WeightReport();
    if (!WeightSets.names(model).isEmpty()) {
      try {
        report.read(model, model.model().features());
      } catch (UsageException e) {
        progress.warn("the weights cannot be shown: " + e.getMessage());
      }
    }
    return report;
  }

  /** The dense weights, by set and feature. */
  public Map<String, Map<String, Double>> dense() {
    return dense;
  }

  /** A table of the dense weights, and then each set's strongest features of each template. */
  public List<String> lines() {
    return lines;
  }

  private void read(ModelView model, FeatureSpace space) throws IOException {
    List<String> features = space.denseNames();
    for (String set : WeightSets.names(model)) {
      WeightVector weights = WeightSets.read(model, set, space);
      Map<String, Double> values = new LinkedHashMap<>();
      features.forEach(name -> values.put(name, weights.dense(features.indexOf(name))));
      dense.put(set, values);
      if (weights.hasSparse()) {
        addStrongest(set, weights, space);
      }
    }
    Table table = new Table("l" + "r".repeat(dense.size()), row("weight", dense.keySet().stream()));
    for (String name : features) {
      table.add(
          row(
              name,
              dense.values().stream().map(set -> Units.fixed(set.getOrDefault(name, 0.0), 4))));
    }
    lines.addAll(0, table.lines());
  }

  /** The sparse weights that are furthest from 0, the furthest first. */
  public static List<Weight> strongest(WeightVector weights, int limit) {
    return byTemplate(weights, limit).stream()
        .flatMap(List::stream)
        .sorted(BY_STRENGTH.reversed())
        .limit(limit)
        .toList();
  }

  /** The strongest weights of each template that has any, the strongest first. */
  private static List<List<Weight>> byTemplate(WeightVector weights, int limit) {
    Map<Long, PriorityQueue<Weight>> templates = new LinkedHashMap<>();
    weights.forEachSparse(
        (id, value) -> {
          PriorityQueue<Weight> strongest =
              templates.computeIfAbsent(
                  id >>> Accumulator.KEY_BITS, template -> new PriorityQueue<>(BY_STRENGTH));
          strongest.add(new Weight(id, value));
          if (strongest.size() > limit) {
            strongest.remove();
          }
        });
    return templates.values().stream()
        .map(strongest -> strongest.stream().sorted(BY_STRENGTH.reversed()).toList())
        .toList();
  }

  private void addStrongest(String set, WeightVector weights, FeatureSpace space) {
    lines.add("");
    lines.add(
        "The strongest of the "
            + Units.count(weights.sparseCount())
            + " sparse features of "
            + set
            + ":");
    // Each template has a scale of its own, so one would crowd out all the others.
    List<List<Weight>> templates = byTemplate(weights, STRONGEST);
    templates.stream()
        .flatMap(own -> own.stream().limit((STRONGEST + templates.size() - 1) / templates.size()))
        .map(w -> String.format(Locale.ROOT, "%+9.4f  %s", w.value(), space.describe(w.id())))
        .forEach(lines::add);
  }

  private static String[] row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
  }
}
