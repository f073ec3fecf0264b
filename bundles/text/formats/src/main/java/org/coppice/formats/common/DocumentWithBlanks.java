package org.coppice.formats.common;

import java.util.List;
import java.util.Optional;
import org.coppice.api.corpus.Usage;
import org.coppice.api.text.Document;

/** A document that gathers the texts which lack a translation in {@link Blanks}. */
public abstract class DocumentWithBlanks implements Document {
  protected abstract Blanks blanks();

  @Override
  public final List<String> untranslated() {
    return blanks().sources();
  }

  @Override
  public final List<Usage> usages() {
    return blanks().usages();
  }

  @Override
  public final Optional<Summary> summary() {
    return Optional.of(blanks().summary());
  }
}
