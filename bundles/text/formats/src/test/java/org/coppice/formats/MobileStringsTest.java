package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MobileStringsTest {
  private static final String ANDROID =
      """
      <?xml version="1.0" encoding="utf-8"?>
      <!DOCTYPE resources [<!ENTITY app "Coppice">]>
      <resources xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2">
          <string name="bad">Can\\'t read %1$s\\nTry   again</string>
          <string name="key" translatable="false">Default value</string>
          <string name="ref">@string/bad</string>
          <string name="rich"><b>Hi</b> <xliff:g id="n">%s</xliff:g> &amp; &app;</string>
          <string name="html"><![CDATA[<i>"It's"</i>]]></string>
          <plurals name="cats">
              <item quantity="one">%d cat</item>
              <item quantity="other">%d cats</item>
          </plurals>
          <string-array name="days"><item>Monday</item><item>@string/bad</item></string-array>
      </resources>
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void readsAndroidsStringsAsAaptDoes() throws IOException {
    assertThat(project.texts("strings.xml", ANDROID))
        .containsExactly(
            "Can't read %1$s\nTry again",
            "<g1>Hi</g1> <x2/> & <x3/>", "<i>It's</i>", "%d cat", "%d cats", "Monday");
    assertThat(project.fill("strings.xml", ANDROID, text -> text)).isEqualTo(ANDROID);
    assertThat(project.fill("strings.xml", ANDROID))
        .contains(
            ">«Can\\'t read %1$s\\nTry again»<", ">Default value<", "<![CDATA[«<i>It\\'s</i>»]]>");
    assertThat(
            project.fill(
                "strings.xml",
                "<resources><string name='a'>A</string></resources>",
                text -> "@" + Project.AWKWARD))
        .contains(">\\@- \\\"a\\\" it\\'s &amp; b &lt; c: d #e \\\\ *f* [g] | h<");
  }

  @Test
  void aLocalesFileHasOnlyTextsAndTheDeclarationsThatTheyNeed() throws IOException {
    project.write("values/strings.xml", ANDROID);
    assertThat(project.update("values/strings.xml", "values-de/strings.xml", "de"))
        .doesNotContain("Default value", "name=\"ref\"");
    project.write(
        "values-pl/strings.xml",
        "<resources>\n  <string name=\"bad\">Moje %1$s</string>\n</resources>\n");
    assertThat(project.update("values/strings.xml", "values-pl/strings.xml", "pl"))
        .contains(
            "<!ENTITY app",
            "xmlns:xliff",
            ">Moje %1$s</string>\n  <!-- Machine translation -->\n  <string name=\"rich\">",
            "<item quantity=\"few\">«%d cats»</item>");
    assertThat(project.formats().read(project.folder().resolve("values-pl/strings.xml")))
        .containsExactly("Can't read %1$s\nTry again=Moje %1$s");
    project.write("values-fr/strings.xml", "<resources>\n<!-- mine -->\n</resources>");
    assertThat(project.update("values/strings.xml", "values-fr/strings.xml", "fr"))
        .contains("mine", "«Monday»");
  }

  @Test
  void aTranslationIsNoColour() throws IOException {
    assertThat(project.fill("strings.xml", ANDROID, text -> "#" + text)).contains(">\\#%d cats<");
  }

  @Test
  void aPluralIsFilledWholeOrNotAtAll() throws IOException {
    assertThat(project.fill("strings.xml", ANDROID, text -> text.equals("%d cats") ? "" : text))
        .doesNotContain("plurals");
  }

  @Test
  void fillsApplesStringsInTheirOwnEncoding() throws IOException {
    String strings =
        "/* Title */\n\"open file\" = \"Open \\\"%@\\\" \\U00e9\"; // why\nbare = \"Save\";\n\"Quit\";\n";
    assertThat(project.texts("a.strings", strings))
        .containsExactly("Open \"%@\" é", "Save", "Quit");
    assertThat(project.fill("a.strings", strings, text -> text)).isEqualTo(strings);
    assertThat(project.fill("a.strings", strings))
        .contains("\"«Open \\\"%@\\\" é»\"; // why", "\"Quit\" = \"«Quit»\";");
    Path input = project.write("en.lproj/a.strings", strings);
    Path output =
        Files.writeString(
            project.write("de.lproj/a.strings", ""),
            "bare = \"Sichern\";\n",
            StandardCharsets.UTF_16);
    assertThat(
            new String(project.formats().fill(output, text -> "ä" + text), StandardCharsets.UTF_16))
        .startsWith("bare = \"Sichern\";\n/* Machine translation */\n\"open file\" = \"äOpen");
    assertThat(project.formats().read(input, "en", "de")).containsExactly("Save=Sichern");
    assertThatThrownBy(() -> project.fill("b.strings", "\n\"a\" = \"b\"\n\"c\" = \"d\";"))
        .hasMessageContaining("b.strings:2: expected");
  }
}
