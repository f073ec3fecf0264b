package org.coppice.formats.prose;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.osgi.service.component.annotations.Component;

/** WebVTT subtitles. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=vtt")
public final class VttFormat extends SubtitleFormat {
  /** The format. */
  public VttFormat() {
    super(FileKind.VTT);
  }
}
