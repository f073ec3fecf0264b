package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

class YamlTest {
  private static final String STYLES =
      """
      # 🙂
      plain: Open it  # why
      single: 'It''s open'
      double: "Two\\nlines"
      folded: >-
        One long
        line
      literal: |
        First
          second
      anchored: &a Shared
      flow: [Monday, {k: Tuesday}]
      copy: *a
      months:
      -
      - January
      data: [10, true, ~, 2020-01-01]
      order: [:year, :month]
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void keepsEachScalarsStyleAndAllElse() throws IOException {
    assertThat(project.texts("a.yml", STYLES))
        .containsExactly(
            "Open it",
            "It's open",
            "Two\nlines",
            "One long line",
            "First\n  second",
            "Shared",
            "Monday",
            "Tuesday",
            "January");
    assertThat(project.fill("a.yml", STYLES, text -> text)).isEqualTo(STYLES);
    assertThat(project.fill("a.yml", STYLES))
        .contains(
            "# Machine translation\nplain: «Open it»  # why\n",
            "'«It''s open»'",
            ">-\n  «One long line»\n",
            "|\n  «First\n    second»\n",
            "&a «Shared»");
  }

  @Test
  void anyTranslationIsReadBackAsItself() throws IOException {
    for (String text :
        List.of(Project.AWKWARD, "no", "12", "a: b", "a #b", "a\nb\n\n c\nd", "*a", "null", "a:")) {
      Map<String, Object> read =
          new Yaml()
              .load(project.fill("a.yml", STYLES.replaceFirst("order.*", ""), source -> text));
      for (String key : List.of("plain", "single", "double", "folded", "anchored", "copy")) {
        assertThat(read).containsEntry(key, text);
      }
      assertThat(read)
          .containsEntry("literal", text + "\n")
          .containsEntry("flow", List.of(text, Map.of("k", text)));
    }
  }

  @Test
  void aRailsFileGetsItsLocaleAndPluralKeysAndIsUpdated() throws IOException {
    project.write(
        "en.yml",
        "en:\n  a: A\n  b: B\n  cats:\n    zero: None\n    one: A cat\n    other: \"%{count} cats\"\n  deep:\n    text: |\n      Line\n");
    assertThat(project.update("en.yml", "no.yml", "no")).startsWith("\"no\":\n");
    project.write("ru.yml", "ru:\r\n    a: моё # mine\r\n    b: # to do\r\n");
    String result = project.update("en.yml", "ru.yml", "ru");
    String cats = "«%{count} cats»";
    assertThat(new Yaml().<Object>load(result))
        .isEqualTo(
            Map.of(
                "ru",
                Map.of(
                    "a",
                    "моё",
                    "b",
                    "«B»",
                    "deep",
                    Map.of("text", "«Line»\n"),
                    "cats",
                    Map.of(
                        "zero", "«None»", "one", cats, "few", cats, "many", cats, "other", cats))));
    assertThat(result).contains("# mine", "# to do").doesNotContainPattern("[^\r]\n");
    assertThat(project.formats().read(project.folder().resolve("ru.yml"))).containsExactly("A=моё");
  }

  @Test
  void aFileWithNoTranslationsIsFilledLater() throws IOException {
    project.write("de.yml", project.fill("en.yml", "en:\n  a: A\n", text -> ""));
    assertThat(new Yaml().<Object>load(project.update("en.yml", "de.yml", "de")))
        .isEqualTo(Map.of("de", Map.of("a", "«A»")));
  }
}
