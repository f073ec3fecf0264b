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
