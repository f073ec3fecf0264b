package org.coppice.shell.jobs;

import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Settings;
import org.coppice.shell.options.SetOption;

/** The settings of {@code --set}, as a training request takes them. */
public final class Overrides {
  private Overrides() {}

  /** Settings by {@code step.key}. */
  public static Settings of(SetOption option) {
    Map<String, String> values = new TreeMap<>();
    option
        .byStage()
        .forEach(
            (step, own) ->
                own.values().forEach((key, value) -> values.put(step + "." + key, value)));
    return Settings.of(values);
  }
}
