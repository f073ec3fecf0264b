package org.coppice.web.routes;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.core.inspect.LearnStep;
import org.jspecify.annotations.Nullable;

/**
 * A stage's record, with each event placed on the curves where its position tells how.
 *
 * @param learners those that learned in it, in turn
 */
record StageView(
    String id,
    Settings settings,
    List<String> learners,
    double seconds,
    Map<String, Long> counts,
    Map<String, List<StageRecord.Point>> curves,
    List<Mark> events) {
  /** The position within the work that ends in a curve's point, as in "epoch 2: 40/100". */
  private static final Pattern POSITION =
      Pattern.compile("(?:epoch|round) ([0-9]{1,9})\\b.*?: ([0-9]{1,18})/([0-9]{1,18})");

  private static final Pattern SWAP = Pattern.compile("learner swapped from (.*) to (.*)");

  /** An event, at a step of the stage's curves or at none. */
  record Mark(Instant time, String position, @Nullable Double step, String message) {}

  static List<StageView> of(List<StageRecord> history, Catalogue catalogue) {
    return history.stream()
        .map(
            stage ->
                new StageView(
                    stage.id(),
                    stage.settings(),
                    learners(stage, catalogue),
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

  /** A stage's settings name its learner only if that was not the default, and know of no swap. */
  private static List<String> learners(StageRecord stage, Catalogue catalogue) {
    List<String> learners = new ArrayList<>();
    for (StageRecord.Event event : stage.events()) {
      Matcher swap = SWAP.matcher(event.message());
      if (swap.matches()) {
        // A swap that came before the first batch replaced a learner that never ran.
        if (learners.isEmpty()
            && stage.origins().stream()
                .anyMatch(origin -> origin.startsWith(swap.group(1) + " ("))) {
          learners.add(swap.group(1));
        }
        learners.add(swap.group(2));
      }
    }
    if (!learners.isEmpty()
        || !(stage.id().equals(LearnStep.STAGE) || stage.curves().containsKey("loss"))) {
      return learners;
    }
    String named = stage.settings().values().get("use");
    if (named != null) {
      return List.of(named);
    }
    return catalogue.services().stream()
        .filter(service -> service.kind().equals("learner"))
        .filter(
            service ->
                stage.origins().stream()
                    .anyMatch(
                        origin ->
                            origin.startsWith(service.name() + " (" + service.bundle() + " ")))
        .map(ServiceDescription::name)
        .distinct()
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
