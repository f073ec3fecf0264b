package org.coppice.office;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.osgi.service.component.annotations.Component;

/** Excel's workbooks. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=xlsx")
public final class XlsxFormat extends OfficeFormat {
  /** The format. */
  public XlsxFormat() {
    super("xlsx");
  }
}
