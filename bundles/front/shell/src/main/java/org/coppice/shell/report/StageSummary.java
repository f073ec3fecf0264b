package org.coppice.shell.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.coppice.api.pipeline.StageRecord;

/** The table of what each stage did. */
public final class StageSummary {
  private static final int COUNTS_WIDTH = 56;

  private StageSummary() {}

  /** The closing summary of a run, in which stages that were skipped show no cost. */
  public static List<String> ofRun(List<StageRecord> stages) {
    return lines(stages, StageRecord::reused);
  }

  /** What each stage cost when it ran, and then all events. */
  public static List<String> ofModel(List<StageRecord> stages) {
    List<String> lines = new ArrayList<>(lines(stages, stage -> false));
    for (StageRecord stage : stages) {
      for (StageRecord.Event event : stage.events()) {
        String position = event.position().isEmpty() ? "" : " (" + event.position() + ")";
        lines.add(event.time() + " " + stage.id() + position + ": " + event.message());
      }
    }
    return lines;
  }

  private static List<String> lines(List<StageRecord> stages, Predicate<StageRecord> skipped) {
    Table table = new Table("lrrrl", "stage", "time", "CPU", "heap", "counts");
    double seconds = 0;
    double cpu = 0;
    for (StageRecord stage : stages) {
      List<String> counts = counts(stage);
      StageRecord.Cost cost = stage.cost();
      if (skipped.test(stage)) {
        table.add(stage.id(), "unchanged", "", "", counts.get(0));
      } else {
        String heap = Units.bytes(cost.peakHeapBytes());
        table.add(
            stage.id(),
            Units.seconds(cost.seconds()),
            Units.seconds(cost.cpuSeconds()),
            heap,
            counts.get(0));
        seconds += cost.seconds();
        cpu += cost.cpuSeconds();
      }
      counts.stream().skip(1).forEach(more -> table.add("", "", "", "", more));
    }
    table.add("total", Units.seconds(seconds), Units.seconds(cpu));
    return table.lines();
  }

  /** The counts and the best dev scores, in at least one line. */
  private static List<String> counts(StageRecord stage) {
    List<String> items = new ArrayList<>();
    stage.counts().forEach((name, count) -> items.add(name + " " + Units.count(count)));
    stage
        .curves()
        .forEach(
            (name, points) -> {
              if (name.contains("BLEU")) {
                double best = points.stream().mapToDouble(StageRecord.Point::value).max().orElse(0);
                items.add((points.size() > 1 ? "best " : "") + name + " " + Units.fixed(best, 2));
              }
            });
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String item : items) {
      if (!line.isEmpty() && line.length() + item.length() > COUNTS_WIDTH) {
        lines.add(line + ";");
        line = "";
      }
      line = line.isEmpty() ? item : line + "; " + item;
    }
    lines.add(line);
    return lines;
  }
}
