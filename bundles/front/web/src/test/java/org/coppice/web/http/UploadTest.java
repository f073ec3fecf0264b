package org.coppice.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UploadTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      app.po | app.po
      ../../notes.txt | notes.txt
      C:\\Users\\me\\Übersicht 2.docx | Übersicht_2.docx
      .. | file..
      a/ | file
      a"b;c%d.txt | a_b_c_d.txt
      """)
  void aNameIsOnlyAName(String given, String kept) {
    assertThat(new Upload(given, new byte[0]).name()).isEqualTo(kept);
  }

  @Test
  void aLongNameKeepsItsEndingAndFitsAFileSystem() {
    String name = new Upload("𠮷".repeat(300) + ".srt", new byte[0]).name();

    assertThat(name).endsWith("𠮷.srt");
    assertThat(name.getBytes(StandardCharsets.UTF_8).length).isLessThan(240);
  }
}
