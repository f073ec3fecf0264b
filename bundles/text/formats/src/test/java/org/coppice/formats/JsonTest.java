package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonTest {
  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void translatesOnlyTheStringsThatHaveWords() throws IOException {
    String json =
        "{\"file\": {\"open\" :\"Open \\\"{name}\\\"\", \"size\": 10, \"on\": true},\r\n \"list\": [\"Yes\", \"{{n}}\", \"https://a.org\"]}";
    assertThat(project.fill("a.json", json))
        .isEqualTo(
            json.replace("\"Open \\\"{name}\\\"", "\"«Open \\\"{name}\\\"»")
                .replace("Yes", "«Yes»"));
    assertThat(project.fill("a.json", json, text -> text)).isEqualTo(json);
  }

  @Test
  void awkwardCharactersStayText() throws IOException {
    try (JsonParser parser =
        new JsonFactory()
            .createParser(
                project.fill("a.json", "[\"a\"]", text -> Project.AWKWARD + "\n\u0001z"))) {
      parser.nextToken();
      assertThat(parser.nextTextValue()).isEqualTo(Project.AWKWARD + "\n\u0001z");
    }
  }

  @Test
  void hidesTheSyntaxOfLibraries() throws IOException {
    assertThat(project.texts("a.json", "{\"a\": \"See <1>$t(b)</1> or $URL$\"}"))
        .containsExactly("See <g1><x2/></g1> or <x3/>");
    assertThat(
            project.texts(
                "a.json", "{\"a\": {\"message\": \"Hi\", \"description\": \"A greeting\"}}"))
        .containsExactly("Hi");
  }

  @Test
  void anArbFileGetsItsLocaleAndItsPluralBranches() throws IOException {
    String arb =
        "{\"@@locale\": \"en\", \"n\": \"{n, plural, other {# cats}}\", \"@n\": {\"description\": \"Cats\"}}";
    assertThat(project.fill("app_en.arb", arb, text -> text.replace("cats", "Katzen")))
        .isEqualTo(arb.replace("\"en", "\"de").replace("cats", "Katzen"));
  }

  @Test
  void anEntryWithNoTranslationIsLeftOutButAListKeepsItsLength() throws IOException {
    String json =
        "{\"a\": \"no\", \"b\": \"yes\", \"c\": {\"d\": \"no\"}, \"e\": [\"no\", \"yes\"], \"f\": \"no\"}";
    assertThat(project.fill("a.json", json, text -> text.equals("yes") ? "ja" : ""))
        .isEqualTo("{\"b\": \"ja\", \"e\": [\"no\", \"ja\"]}");
    assertThat(project.formats().summary).isEqualTo("0 kept, 2 filled, 4 unfilled, 0 obsolete");
    assertThat(project.formats().warnings).isEmpty();
  }

  @Test
  void updatesAnExistingFileInItsOwnLayoutWithTheTargetsPluralKeys() throws IOException {
    project.write(
        "en.json",
        "{\n  \"new\": {\n    \"x\": \"X\"\n  },\n  \"a\": \"A\",\n  \"b\": \"B\",\n  \"n_one\": \"{{count}} cat\",\n  \"n_other\": \"{{count}} cats\"\n}\n");
    project.write(
        "pl.json", "{\n    \"a\": \"moje\",\n    \"b\": \"\",\n    \"gone\": \"stare\"\n}");
    assertThat(project.update("en.json", "pl.json", "pl"))
        .isEqualTo(
            """
            {
                "new": {
                  "x": "«X»"
                },
                "a": "moje",
                "b": "«B»",
                "n_one": "«{{count}} cat»",
                "n_few": "«{{count}} cats»",
                "n_many": "«{{count}} cats»",
                "n_other": "«{{count}} cats»",
                "gone": "stare"
            }\
            """);
    assertThat(project.formats().summary).isEqualTo("1 kept, 3 filled, 0 unfilled, 1 obsolete");
    assertThat(project.update("en.json", "ja.json", "ja"))
        .contains("n_other")
        .doesNotContain("n_one");
    project.write("de.json", "{}");
    assertThat(project.update("de.json", "de.json", "de")).contains("«A»");
  }

  @Test
  void refusesAnOutputThatIsNoTranslationOfIt() throws IOException {
    project.write("en.json", "{\"a\": \"A\"}");
    project.write("fr.json", "{\"a\": \"Ah\"}");
    project.write("package.json", "{\"name\": \"app\"}");
    project.write("de.json", "{\"a\": \n\"Ah\" \"b\"}");
    Map.of(
            "en.json",
            "holds the source texts",
            "fr.json",
            "is for fr, not de",
            "package.json",
            "shares no key",
            "de.json",
            "de.json:2: this is not valid JSON")
        .forEach(
            (output, error) ->
                assertThatThrownBy(() -> project.update("en.json", output, "de"))
                    .hasMessageContaining(error));
  }
}
