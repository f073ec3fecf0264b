package org.coppice.shell.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.Step;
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
  public Pipeline pipeline(List<StageRecord> history, Catalogue catalogue) {
    List<Step> steps = new ArrayList<>();
    stages.forEach(
        (stage, changes) -> {
          Map<String, String> kept = new TreeMap<>();
          history.stream()
              .filter(record -> record.id().equals(stage))
              .findFirst()
              .ifPresent(record -> kept.putAll(record.settings().values()));
          kept.remove("save-as");
          String use = changes.values().get("use");
          if (use != null && !use.equals(kept.get("use"))) {
            // The other service would not know the old one's settings.
            List<ServiceDescription.Setting> own =
                catalogue.describe(Stage.class, stage).settings();
            kept.keySet().retainAll(own.stream().map(ServiceDescription.Setting::key).toList());
          }
          steps.add(Step.of(stage, Settings.of(kept).with(changes)));
        });
    return new Pipeline(label, steps);
  }
}
