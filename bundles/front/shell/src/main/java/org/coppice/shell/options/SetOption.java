package org.coppice.shell.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import picocli.CommandLine.Option;

/** {@code --set stage.key=value}, which may be repeated. */
public final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "STAGE.KEY=VALUE",
      description = "Changes a setting; may be repeated. 'coppice plugins' lists the settings.")
  private List<String> assignments = new ArrayList<>();

  /**
   * The settings that were given, by stage. The last value of a key wins.
   *
   * @throws UsageException if one is not of the form {@code stage.key=value}
   */
  public Map<String, Settings> byStage() {
    Map<String, Settings> stages = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int dot = assignment.indexOf('.');
      int equals = assignment.indexOf('=');
      if (dot < 1 || equals < dot + 2) {
        throw new UsageException(
            "--set takes stage.key=value, such as extract.max-span=10, not '" + assignment + "'");
      }
      Settings one =
          Settings.NONE.with(
              assignment.substring(dot + 1, equals), assignment.substring(equals + 1));
      stages.merge(assignment.substring(0, dot), one, Settings::with);
    }
    return stages;
  }

  /**
   * The settings of a command that runs one stage.
   *
   * @throws UsageException if a setting names another stage
   */
  public Settings only(String stage) {
    Map<String, Settings> stages = byStage();
    for (String other : stages.keySet()) {
      if (!other.equals(stage)) {
        throw new UsageException(
            "this command has no stage '" + other + "'; its settings are " + stage + ".KEY=VALUE");
      }
    }
    return stages.getOrDefault(stage, Settings.NONE);
  }
}
