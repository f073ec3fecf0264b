package org.coppice.core.plural;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.coppice.api.corpus.Usage;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.junit.jupiter.api.Test;

class BranchTranslationTest {
  private static final String FILES =
      "{count, plural, one {# file was removed} other {# files were removed}}";

  private final List<String> asked = new ArrayList<>();

  private Translation translate(String text, String to, UnaryOperator<String> translator) {
    return BranchTranslation.of(
            Request.of(text),
            "en",
            to,
            request -> {
              asked.add(request.usage().plural() + ":" + request.text());
              return List.of(Translation.of(translator.apply(request.text())));
            })
        .get(0);
  }

  private String marked(String text, String to) {
    return translate(text, to, plain -> "«" + plain + "»").text();
  }

  private static String shown(String message, String language, int count) {
    return new MessageFormat(message, new ULocale(language))
        .format(Map.of("count", count, "who", "Ann", "sex", "female"));
  }

  @Test
  void givesAPluralTheTargetsCategories() {
    assertThat(marked(FILES, "pl"))
        .isEqualTo(
            "{count, plural, one {«# file was removed»} few {«# files were removed»} many {«# files were removed»} other {«# files were removed»}}");
    assertThat(asked).contains("one:{count} file was removed", "few:{count} files were removed");
    assertThat(marked(FILES, "ja")).isEqualTo("{count, plural, other {«# files were removed»}}");
  }

  @Test
  void aFormWithoutTheNumberServesOnlyOneNumber() {
    String message = "{count, plural, one {A file} other {# files}}";
    assertThat(shown(marked(message, "ru"), "ru", 21)).isEqualTo("«21 files»");
    assertThat(shown(marked(message, "de"), "de", 1)).isEqualTo("«A file»");
    assertThat(marked("{count, plural, =1 {A file} other {# files}}", "de")).doesNotContain("one");
  }

  @Test
  void translatesWholeSentencesAndKeepsOffsetsAndExactValues() {
    String message =
        "{who} met {sex, select, female {her {count, plural, offset:1 =0 {cat} other {# cats}}} other {them}}.";
    assertThat(shown(marked(message, "de"), "de", 4)).isEqualTo("«Ann met her 3 cats.»");
    assertThat(shown(marked(message, "de"), "de", 0)).isEqualTo("«Ann met her cat.»");
  }

  @Test
  void severalChoicesStayInTheirSentence() {
    String message =
        "{sex, select, other {They}} saw {count, selectordinal, one {#st} other {#th}} place";
    assertThat(shown(marked(message, "de"), "de", 1)).isEqualTo("««They» saw «1th» place»");
  }

  @Test
  void aTranslationsApostrophesAndSignsStayText() {
    String message = "{count, plural, other {{who} isn''t '{'here'}'}}";
    String result = translate(message, "ja", text -> "l'" + text + " #1 ''").text();
    assertThat(shown(result, "ja", 2)).isEqualTo("l'Ann isn't {here} #1 ''");
  }

  @Test
  void anUnchangedMessageKeepsItsLayoutAndABrokenBranchItsSource() {
    String message = "You have {count,plural,\n one{# cat}\n other{# cats}}.";
    assertThat(translate(message, "de", text -> text).text()).isEqualTo(message);
    Translation broken = translate(FILES, "de", text -> "nichts");
    assertThat(broken.text()).isEqualTo(FILES);
    assertThat(broken.problems()).hasSize(2);
  }

  @Test
  void pairsTheBranchesOfAPersonsTranslation() {
    IcuMessage polish =
        IcuMessage.of("{count, plural, one {# plik} few {# pliki} other {# pliku}}").orElseThrow();
    assertThat(IcuMessage.of(FILES).orElseThrow().pairs(polish, Usage.NONE, "en", "pl"))
        .map(pair -> pair.usage().plural() + " " + pair.source() + "=" + pair.target())
        .startsWith(
            "one {count} file was removed={count} plik",
            "few {count} files were removed={count} pliki");
  }

  @Test
  void aMutatedMessageIsPlainTextOrGivesAValidOne() {
    Random random = new Random(1);
    String signs = "{}#', =";
    int valid = 0;
    for (int round = 0; round < 2000; round++) {
      StringBuilder text =
          new StringBuilder("A {sex, select, female {b} other {" + FILES + "}} {who}");
      for (int i = random.nextInt(3); i >= 0; i--) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(2),
            String.valueOf(signs.charAt(random.nextInt(signs.length()))));
      }
      String result = marked(text.toString(), "pl");
      if (IcuMessage.of(text.toString()).isPresent()) {
        assertThat(IcuMessage.of(result)).as(text.toString()).isPresent();
        valid++;
      } else {
        assertThat(result).isEqualTo("«" + text + "»");
      }
    }
    assertThat(valid).isBetween(100, 1900);
  }
}
