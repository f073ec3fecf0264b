package org.coppice.office;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.osgi.service.component.annotations.Component;

/** Word's documents. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=docx")
public final class DocxFormat extends OfficeFormat {
  /** The format. */
  public DocxFormat() {
    super("docx");
  }
}
