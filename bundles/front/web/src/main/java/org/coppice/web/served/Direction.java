package org.coppice.web.served;

import java.io.IOException;
import java.util.List;
import org.coppice.api.translate.Translator;

/** The way from one language to another: one model, or two that meet in a third language. */
public record Direction(List<ServedModel> models) {
  /** The model that reads the caller's text. */
  public ServedModel first() {
    return models.get(0);
  }

  /** The tag of the language that comes out. */
  public String target() {
    return models.get(models.size() - 1).target();
  }

  /** A translator from one end to the other. */
  public Translator translator() {
    return models.stream().map(ServedModel::translator).reduce(PivotTranslator::new).orElseThrow();
  }

  /** Whether one of the models takes only tokens, and so would read a tag as part of a word. */
  public boolean isTokenized() throws IOException {
    for (ServedModel model : models) {
      if (model.read(snapshot -> snapshot.text().tokenized())) {
        return true;
      }
    }
    return false;
  }
}
