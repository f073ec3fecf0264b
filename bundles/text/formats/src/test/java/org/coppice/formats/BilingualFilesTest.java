package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.core.text.Tokens;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BilingualFilesTest {
  private static final String QT =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <!DOCTYPE TS>
      <TS version="2.1"><context><name>Main</name>
      <message><source>&amp;Open &lt;b&gt;%1&lt;/b&gt;</source><translation type="unfinished"/></message>
      <message numerus="yes"><source>%n file(s)</source><translation type="unfinished"><numerusform/></translation></message>
      </context></TS>
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void fillsAQtTemplateWithTheLanguagesForms() throws IOException {
    project.write("app.ts", QT);
    assertThat(project.update("app.ts", "app_pl.ts", "pl"))
        .contains(
            "<TS version=\"2.1\" language=\"pl\">",
            "<translation type=\"unfinished\">«&amp;Open &lt;b&gt;%1&lt;/b&gt;»</translation>",
            "\"unfinished\">"
                + "<numerusform>«%n file(s)»</numerusform>".repeat(3)
                + "</translation>");
    assertThat(project.formats().read(project.folder().resolve("app_pl.ts"))).isEmpty();
  }

  /** The numbers are those of Qt 6.4's lconvert. */
  @Test
  void aQtPluralHasAsManyFormsAsQtExpects() throws IOException {
    project.write("app.ts", QT);
    List<String> languages =
        List.of(
            "fa hu id ja km ko ms my th tr vi zh",
            "bg br ca da de es fil fr he hi hy is ka pt sv",
            "be bs cs ga hr lt lv mk pl ro ru sk sr uk",
            "gd mt sl",
            "cy",
            "ar");
    for (int i = 0; i < languages.size(); i++) {
      for (String language : Tokens.split(languages.get(i))) {
        String filled = project.update("app.ts", "app_" + language + ".ts", language);
        assertThat(filled.split("<numerusform>", -1)).as(language).hasSize(i + 2);
      }
    }
  }

  @Test
  void updatesAQtFileAndReadsItsFinishedMessages() throws IOException {
    project.write("app.ts", QT);
    Path german =
        project.write(
            "app_de.ts",
            """
            <TS language="de_DE"><context><name>Main</name>
            <message numerus="yes"><source>%n file(s)</source><translation><numerusform>%n Datei</numerusform><numerusform>%n Dateien</numerusform></translation></message>
            <message><source>Gone</source><translation>Weg</translation></message>
            </context></TS>
            """);
    assertThat(project.update("app.ts", "app_de.ts", "de"))
        .contains("%n Dateien", "<translation type=\"vanished\">Weg", "«&amp;Open");
    assertThat(project.formats().summary).isEqualTo("1 kept, 1 filled, 0 unfilled, 1 obsolete");
    assertThat(project.formats().read(german, "en", "de"))
        .containsExactly("%n file(s)=%n Datei", "%n file(s)=%n Dateien");
    assertThatThrownBy(() -> project.update("app.ts", "app_de.ts", "fr"))
        .hasMessageContaining("it is for de_DE, not fr");
    assertThatThrownBy(() -> project.update("app_de.ts", "app_de.ts", "fr"))
        .hasMessageContaining("it is for de_DE, not fr");
  }

  @Test
  void fillsOrAddsATablesTargetColumn() throws IOException {
    assertThat(
            project.fill(
                "a.csv",
                "key,en,de\r\nopen file,Open,\r\nsave,\"Save, then close\"\r\nx,Yes,Ja\r\n"))
        .isEqualTo(
            "key,en,de\r\nopen file,Open,«Open»\r\nsave,\"Save, then close\",\"«Save, then close»\"\r\nx,Yes,Ja\r\n");
    assertThat(project.formats().summary).isEqualTo("1 kept, 2 filled, 0 unfilled, 0 obsolete");
    assertThat(project.fill("a.csv", "My texts\nid;English\n1;Open\n\n", text -> "=a;\"b\""))
        .isEqualTo("My texts\nid;English;de\n1;Open;\"'=a;\"\"b\"\"\"\n\n");
    assertThat(project.fill("a.tsv", "source\ttarget\nOpen\t", text -> ""))
        .isEqualTo("source\ttarget\nOpen\t");
    assertThat(project.fill("a.csv", "en,de\nOpen,")).isEqualTo("en,de\nOpen,«Open»");
    assertThatThrownBy(() -> project.fill("a.csv", "a,b\nOpen,\n"))
        .hasMessageContaining("no column is headed 'en'");
    assertThatThrownBy(() -> project.fill("a.csv", "en,de\nYes, please,Ja\n"))
        .hasMessageContaining("a.csv:2: it has 3 cells");
  }
}
