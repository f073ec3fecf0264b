package org.coppice.core.inspect;

import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Stage;

/** The learn stage, as a model last ran it. */
public final class LearnStep {
  /** The name of the stage. */
  public static final String STAGE = "learn";

  private LearnStep() {}

  /**
   * The stage's own settings in the pipeline that trained the model. Those of its learner are left
   * out, since another learner would refuse them.
   */
  public static Settings settingsOf(ModelSnapshot model, Catalogue catalogue) {
    Map<String, String> values = new TreeMap<>();
    model.history().stream()
        .filter(record -> record.id().equals(STAGE))
        .findFirst()
        .ifPresent(record -> values.putAll(record.settings().values()));
    values
        .keySet()
        .retainAll(
            catalogue.describe(Stage.class, STAGE).settings().stream()
                .map(ServiceDescription.Setting::key)
                .toList());
    values.remove("save-as");
    return Settings.of(values);
  }
}
