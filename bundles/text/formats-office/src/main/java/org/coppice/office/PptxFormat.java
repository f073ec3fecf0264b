package org.coppice.office;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.osgi.service.component.annotations.Component;

/** PowerPoint's presentations. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=pptx")
public final class PptxFormat extends OfficeFormat {
  /** The format. */
  public PptxFormat() {
    super("pptx");
  }
}
