package org.coppice.office;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.osgi.service.component.annotations.Component;

/** OpenDocument's text documents. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=odt")
public final class OdtFormat extends OfficeFormat {
  /** The format. */
  public OdtFormat() {
    super("odt");
  }
}
