package org.coppice.shell.report;

import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;

/** The libraries that made a model. */
public final class Libraries {
  private Libraries() {}

  /** Their versions by name. A part whose plug-in is missing is left out, with a warning. */
  public static Map<String, String> of(ModelView model, Progress progress) throws IOException {
    Map<String, String> versions = new TreeMap<>();
    try {
      versions.putAll(model.targetCodec().libraries());
      versions.putAll(model.sourceCodec().libraries());
      if (model.find(Artefact.TABLE).isPresent()) {
        versions.putAll(model.table().libraries());
      }
    } catch (UsageException e) {
      progress.warn("not all libraries can be shown: " + e.getMessage());
    }
    return versions;
  }
}
