package org.coppice.commands.learning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Step;
import org.coppice.core.inspect.Rerun;
import org.coppice.core.text.Tokens;

/**
 * One row of a comparison: settings of stages to run on top of a model, and settings to translate
 * with.
 *
 * @param stages the stages to run, in order, with what changes in each
 */
public record Variant(String label, Map<String, Settings> stages, Settings translation) {
  /** Reads settings separated by spaces. {@code learner=NAME} stands for {@code learn.use=NAME}. */
  public static Variant parse(String text) {
    Map<String, Settings> stages = new LinkedHashMap<>();
    Settings translation = Settings.NONE;
    for (String written : Tokens.split(text)) {
      String assignment =
          written.replaceFirst("^learner=", "learn.use=").replaceFirst("^decoder\\.", "");
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new UsageException(
            "'"
                + written
                + "' is not a setting; write weights=dense, learner=sgd or STAGE.KEY=VALUE");
      }
      int dot = assignment.lastIndexOf('.', equals);
      Settings one =
          Settings.NONE.with(
              assignment.substring(dot + 1, equals), assignment.substring(equals + 1));
      if (dot < 0) {
        translation = translation.with(one);
      } else {
        stages.merge(assignment.substring(0, dot), one, Settings::with);
      }
    }
    return new Variant(text, stages, translation);
  }

  /**
   * The steps to run. Each keeps the settings that the model was trained with, but for the changes.
   */
  public Pipeline pipeline(List<StageRecord> history, Function<String, Rerun> reruns) {
    List<Step> steps = new ArrayList<>();
    stages.forEach(
        (stage, changes) ->
            steps.add(Step.of(stage, reruns.apply(stage).settings(history, changes))));
    return new Pipeline(label, steps);
  }
}
