package org.coppice.formats.resource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.SourceText;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** JSON as i18next, Flutter's ARB, FormatJS and browser extensions use it. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=json")
public final class JsonFormat extends ResourceFormat {
  private static final Pattern ESCAPED_LETTER = Pattern.compile("\\\\u(?!00[0-7])");

  /** The format. */
  public JsonFormat() {
    super(FileKind.JSON);
  }

  @Override
  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    SourceText source = SourceText.read(TextFile.of(file, named, progress), SourceText.BACKSLASH);
    return ESCAPED_LETTER.matcher(source.text()).find() ? source.stayingAscii() : source;
  }

  @Override
  Resource parse(SourceText source, Progress progress) throws IOException {
    return JsonReader.read(source);
  }
}
