package org.coppice.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coppice.api.text.DocumentFormat;
import org.coppice.contracts.DocumentFormatContract;
import org.coppice.formats.gettext.PoFormat;
import org.coppice.formats.properties.PropertiesFormat;
import org.coppice.formats.prose.HtmlFormat;
import org.coppice.formats.prose.MarkdownFormat;
import org.coppice.formats.prose.SrtFormat;
import org.coppice.formats.prose.VttFormat;
import org.coppice.formats.qt.QtFormat;
import org.coppice.formats.resource.AndroidFormat;
import org.coppice.formats.resource.AppleFormat;
import org.coppice.formats.resource.JsonFormat;
import org.coppice.formats.resource.YamlFormat;
import org.coppice.formats.table.CsvFormat;
import org.coppice.formats.xml.XliffFormat;
import org.junit.jupiter.api.Nested;

class DocumentFormatContractsTest {
  @Nested
  class Po extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new PoFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("de.po"), "", "msgid \"%2$s\"\nmsgstr \"\"\n\n", "", texts);
    }
  }

  @Nested
  class Json extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new JsonFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.json"), "{", "\"k%d\": \"%s\",", "\"n\": 1}", texts);
    }
  }

  @Nested
  class Yaml extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new YamlFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.yml"), "", "k%d: %s\n", "", texts);
    }
  }

  @Nested
  class Android extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new AndroidFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(
          folder.resolve("a.xml"),
          "<resources>",
          "<string name='k%d'>%s</string>",
          "</resources>",
          texts);
    }
  }

  @Nested
  class Apple extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new AppleFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.strings"), "", "k%d = \"%s\";", "", texts);
    }
  }

  @Nested
  class Qt extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new QtFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(
          folder.resolve("a.ts"),
          "<TS><context>",
          "<message id='%d'><source>%s</source></message>",
          "</context></TS>",
          texts);
    }
  }

  @Nested
  class Csv extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new CsvFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.csv"), "id,en\n", "%d,%s\n", "", texts);
    }
  }

  @Nested
  class Html extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new HtmlFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.html"), "", "<p>%2$s", "", texts);
    }
  }

  @Nested
  class Markdown extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new MarkdownFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("a.md"), "", "%2$s\n\n", "", texts);
    }
  }

  @Nested
  class Srt extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new SrtFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(
          folder.resolve("a.srt"), "", "%d\n00:00:01,000 --> 00:00:02,000\n%s\n\n", "", texts);
    }
  }

  @Nested
  class Vtt extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new VttFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(
          folder.resolve("a.vtt"), "WEBVTT\n\n", "%d\n00:01.000 --> 00:02.000\n%s\n\n", "", texts);
    }
  }

  @Nested
  class Xliff extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new XliffFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(
          folder.resolve("job.xlf"),
          "<xliff version='1.2'><file source-language='en' target-language='de'><body>",
          "<trans-unit id='%d'><source>%s</source></trans-unit>",
          "</body></file></xliff>",
          texts);
    }
  }

  @Nested
  class ResourceBundle extends DocumentFormatContract {
    @Override
    protected DocumentFormat service() {
      return new PropertiesFormat();
    }

    @Override
    protected Path write(List<String> texts, Path folder) throws IOException {
      return document(folder.resolve("messages.properties"), "", "key%d=%s\n", "", texts);
    }
  }

  private static Path document(
      Path file, String head, String entry, String foot, List<String> texts) throws IOException {
    return Files.writeString(
        file,
        IntStream.range(0, texts.size())
            .mapToObj(i -> entry.formatted(i, texts.get(i)))
            .collect(Collectors.joining("", head, foot)));
  }
}
