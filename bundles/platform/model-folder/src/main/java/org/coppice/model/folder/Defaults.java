package org.coppice.model.folder;

import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;

/** What a model has where its manifest says nothing. */
public final class Defaults {
  public static final String DECODER = "chart";

  /** The engine that decodes with a rule table. */
  public static final String ENGINE = "statistical";

  private static final List<String> FEATURES = List.of("rule-scores", "penalties");

  private Defaults() {}

  public static Artefact decoder(ModelView model) {
    return model
        .find(Artefact.DECODER)
        .orElse(new Artefact(Artefact.DECODER, DECODER, Settings.NONE));
  }

  /** A model's engines, in the order that they are tried. */
  public static List<Artefact> engines(ModelView model) {
    return family(model, Artefact.ENGINE, List.of(ENGINE));
  }

  static List<Artefact> features(ModelView model) {
    return family(model, Artefact.FEATURE, FEATURES);
  }

  private static List<Artefact> family(ModelView model, String family, List<String> otherwise) {
    List<Artefact> members = model.family(family);
    return !members.isEmpty()
        ? members
        : otherwise.stream()
            .map(name -> new Artefact(Artefact.member(family, name), name, Settings.NONE))
            .toList();
  }
}
