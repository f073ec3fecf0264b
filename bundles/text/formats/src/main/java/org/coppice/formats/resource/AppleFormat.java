package org.coppice.formats.resource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.SourceText;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Apple's .strings files. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=strings")
public final class AppleFormat extends ResourceFormat {
  /** The format. */
  public AppleFormat() {
    super(FileKind.APPLE);
  }

  @Override
  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    return SourceText.read(TextFile.of(file, named, progress), null);
  }

  @Override
  Resource parse(SourceText source, Progress progress) {
    return new AppleReader(source).read();
  }
}
