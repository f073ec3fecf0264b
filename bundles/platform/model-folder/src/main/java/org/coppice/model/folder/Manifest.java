package org.coppice.model.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.CoppiceException;

/** One version of a model: its parts, and the stages that made them. */
public record Manifest(String pipeline, List<Part> parts, List<FinishedStage> stages) {
  public static final String FILE = "manifest.json";

  /** The version of the folder's layout that this release writes. */
  static final int FORMAT = 1;

  /**
   * This model with more stages on top. A stage replaces the record of an earlier addition of the
   * same name, so that the history of a model that is corrected daily stays short.
   */
  public Manifest extendedBy(List<FinishedStage> more) {
    List<Part> newParts = parts;
    List<FinishedStage> history = new ArrayList<>(stages);
    for (FinishedStage stage : more) {
      newParts = stage.change().applyTo(newParts);
      history.removeIf(
          old ->
              old.key().isEmpty()
                  && old.record().events().isEmpty()
                  && old.record().id().equals(stage.record().id())
                  && old.record().settings().equals(stage.record().settings()));
      history.add(stage.asHistory());
    }
    return new Manifest(pipeline, newParts, history);
  }

  /** Reads a model's manifest. One that is missing, corrupt, too old or too new says which. */
  static Manifest read(Path model) throws IOException {
    Path file = model.resolve(FILE);
    if (!Files.isRegularFile(file)) {
      throw new CoppiceException(model + ": " + whyAbsent(model));
    }
    return SealedJson.read(file, ManifestJson::manifest);
  }

  void write(Path model) throws IOException {
    SealedJson.write(model.resolve(FILE), ManifestJson.of(this));
  }

  private static String whyAbsent(Path model) {
    if (!Files.exists(model)) {
      return "no such model folder; check the path, or make the model with `coppice train`";
    }
    return Files.exists(model.resolve(ModelWriter.WORK))
        ? "training has not finished; run the same train command again to resume it"
        : "not a model, as it has no " + FILE + "; name the folder that `coppice train` made";
  }
}
