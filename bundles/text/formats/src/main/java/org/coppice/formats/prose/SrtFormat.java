package org.coppice.formats.prose;

import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.osgi.service.component.annotations.Component;

/** SubRip subtitles. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=srt")
public final class SrtFormat extends SubtitleFormat {
  /** The format. */
  public SrtFormat() {
    super(FileKind.SRT);
  }
}
