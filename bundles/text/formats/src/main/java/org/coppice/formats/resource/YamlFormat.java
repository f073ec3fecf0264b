package org.coppice.formats.resource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.text.DocumentFormat;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.TextFile;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** YAML as Rails, Symfony and Hugo use it. */
@Component(
    service = {CorpusFormat.class, DocumentFormat.class},
    property = Services.NAME + "=yaml")
public final class YamlFormat extends ResourceFormat {
  /** The format. */
  public YamlFormat() {
    super(FileKind.YAML);
  }

  @Override
  SourceText load(Path file, @Nullable Charset named, Progress progress) throws IOException {
    return SourceText.read(TextFile.of(file, named, progress), null);
  }

  @Override
  Resource parse(SourceText source, Progress progress) {
    return YamlReader.read(source);
  }

  /** The texts that some keys have at the top level of a YAML text. */
  public static List<Segment> values(SourceText source, Set<String> keys) {
    return YamlReader.read(source).root().children.stream()
        .filter(entry -> keys.contains(entry.key) && entry.kind == Entry.Kind.TEXT)
        .map(entry -> Objects.requireNonNull(entry.segment))
        .toList();
  }
}
