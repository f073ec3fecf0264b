package org.coppice.office;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import net.sf.okapi.common.Event;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.exceptions.OkapiUnexpectedRevisionException;
import net.sf.okapi.common.filters.IFilter;
import net.sf.okapi.common.filterwriter.IFilterWriter;
import net.sf.okapi.common.resource.ITextUnit;
import net.sf.okapi.common.resource.RawDocument;
import net.sf.okapi.common.resource.TextContainer;
import org.coppice.api.CoppiceException;
import org.coppice.core.document.Twins;
import org.jspecify.annotations.Nullable;

/**
 * An office file in memory. Okapi works on files and keeps them open, so each pass over the
 * paragraphs has a temporary copy of its own.
 */
final class OfficeFile {
  private static final Map<String, String> MAIN_PARTS =
      Map.of(
          "docx",
          "word/[^/]*\\.xml",
          "xlsx",
          "xl/[^/]*\\.xml",
          "pptx",
          "ppt/[^/]*\\.xml",
          "odt",
          "content\\.xml");

  final Path path;
  private final byte[] bytes;
  private final String extension;
  private final LocaleId from;
  private final LocaleId to;

  private OfficeFile(Path path, String extension, LocaleId from, LocaleId to) throws IOException {
    this.path = path;
    this.bytes = Files.readAllBytes(path);
    this.extension = extension;
    this.from = from;
    this.to = to;
  }

  static OfficeFile read(Path path, String extension, @Nullable String from, @Nullable String to)
      throws IOException {
    Archives.check(path, extension, MAIN_PARTS.getOrDefault(extension, ""));
    return new OfficeFile(path, extension, locale(from), locale(to == null ? from : to));
  }

  private static LocaleId locale(@Nullable String tag) {
    return new LocaleId(
        Locale.forLanguageTag(tag == null ? Twins.USUAL_SOURCE : tag.replace('_', '-')));
  }

  /** The texts that have words, with tags for their formatting. */
  List<String> paragraphs() throws IOException {
    List<String> texts = new ArrayList<>();
    pass((paragraph, unit) -> texts.add(paragraph.text()), null);
    return texts;
  }

  /** Writes the file with a translation for each paragraph, or its source where that is null. */
  void write(List<@Nullable String> translations, OutputStream out) throws IOException {
    Iterator<@Nullable String> next = translations.iterator();
    pass(
        (paragraph, unit) -> {
          String translation = next.next();
          if (translation != null) {
            unit.setTarget(to, new TextContainer(paragraph.restore(translation)));
          }
        },
        out);
  }

  private void pass(BiConsumer<Paragraph, ITextUnit> visitor, @Nullable OutputStream out)
      throws IOException {
    Path folder = Files.createTempDirectory("coppice-office-");
    Path input = folder.resolve("source." + extension);
    Path output = folder.resolve("target." + extension);
    try {
      Files.write(input, bytes);
      filter(input, visitor, out == null ? null : output);
      if (out != null && extension.equals("odt")) {
        Archives.repack(output, out);
      } else if (out != null) {
        Files.copy(output, out);
      }
    } catch (OkapiUnexpectedRevisionException e) {
      throw new CoppiceException(
          path + ": it has tracked changes, which would be lost; accept or reject them first", e);
    } catch (RuntimeException | StackOverflowError e) {
      String cause =
          String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceAll("\\p{Cc}", "?");
      throw new CoppiceException(
          "%s: its content cannot be read (%.200s); open it in an office program and save it again"
              .formatted(path, cause),
          e);
    } finally {
      Files.deleteIfExists(input);
      Files.deleteIfExists(output);
      Files.delete(folder);
    }
  }

  private void filter(Path input, BiConsumer<Paragraph, ITextUnit> visitor, @Nullable Path output) {
    try (IFilter filter = extension.equals("odt") ? Filters.openDocument() : Filters.openXml();
        RawDocument document = new RawDocument(input.toUri(), "UTF-8", from, to)) {
      filter.open(document);
      try (IFilterWriter writer = output == null ? null : filter.createFilterWriter()) {
        if (writer != null) {
          writer.setOptions(to, "UTF-8");
          writer.setOutput(String.valueOf(output));
        }
        while (filter.hasNext()) {
          Event event = filter.next();
          if (event.isTextUnit() && event.getTextUnit().isTranslatable()) {
            Paragraph paragraph =
                new Paragraph(event.getTextUnit().getSource().getUnSegmentedContentCopy());
            if (paragraph.hasWords()) {
              visitor.accept(paragraph, event.getTextUnit());
            }
          }
          if (writer != null) {
            writer.handleEvent(event);
          }
        }
      }
    }
  }
}
