package org.coppice.web.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.coppice.web.http.Upload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDocumentTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, \\n, ''",
    "UTF-8, \\r\\n, \\r\\n",
    "UTF-16, \\r\\n, \\r\\n",
    "x-UTF-16LE-BOM, \\n, \\n"
  })
  void keepsTheLayoutAndTheSourceOfALineWithNoTranslation(
      String encoding, String between, String last) throws IOException {
    String layout = ("  %s\t" + between + between + "Ja." + last).translateEscapes();
    TextDocument document =
        TextDocument.read(new Upload("a.txt", layout.formatted("Käse").getBytes(encoding)), null);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    document.write(List.of("cheese", ""), out);

    assertThat(document.untranslated()).containsExactly("Käse", "Ja.");
    assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(layout.formatted("cheese"));
  }
}
