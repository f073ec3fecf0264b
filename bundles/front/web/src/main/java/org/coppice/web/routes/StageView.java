package org.coppice.web.routes;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.StageRecord;
import org.jspecify.annotations.Nullable;

/** A stage's record, with each event placed on the curves where its position tells how. */
record StageView(
    String id,
    Settings settings,
    double seconds,
    Map<String, Long> counts,
    Map<String, List<StageRecord.Point>> curves,
    List<Mark> events) {
  /** The position within the work that ends in a curve's point, as in "epoch 2: 40/100". */
  private static final Pattern POSITION =
      Pattern.compile("(?:epoch|round) ([0-9]{1,9})\\b.*?: ([0-9]{1,18})/([0-9]{1,18})");

  /** An event, at a step of the stage's curves or at none. */
  record Mark(Instant time, String position, @Nullable Double step, String message) {}

  static List<StageView> of(List<StageRecord> history) {
    return history.stream()
        .map(
            stage ->
                new StageView(
                    stage.id(),
                    stage.settings(),
                    stage.cost().seconds(),
                    stage.counts(),
                    stage.curves(),
                    stage.events().stream()
                        .map(
                            event ->
                                new Mark(
                                    event.time(),
                                    event.position(),
                                    step(event.position()),
                                    event.message()))
                        .toList()))
        .toList();
  }

  static @Nullable Double step(String position) {
    Matcher at = POSITION.matcher(position);
    if (!at.matches()) {
      return null;
    }
    return Integer.parseInt(at.group(1))
        - 1
        + Double.parseDouble(at.group(2)) / Math.max(1, Long.parseLong(at.group(3)));
  }
}
