package org.coppice.web.libre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translators;
import org.coppice.web.monitor.Metrics;
import org.coppice.web.served.Platform;
import org.coppice.web.served.ServedModels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagePairsTest {
  /** Each model is named for its languages, and says in brackets that a text went through it. */
  private static LanguagePairs serving(String... pairs) throws IOException {
    Translators translators =
        (folder, settings) ->
            (OpenTranslator)
                Proxy.newProxyInstance(
                    OpenTranslator.class.getClassLoader(),
                    new Class<?>[] {OpenTranslator.class},
                    (self, method, arguments) ->
                        switch (method.getName()) {
                          case "sourceLanguage" -> folder.toString().split("_", -1)[0];
                          case "targetLanguage" -> folder.toString().split("_", -1)[1];
                          default ->
                              List.of(
                                  Translation.of(
                                      folder + "(" + ((Request) arguments[0]).text() + ")"));
                        });
    Platform platform = new Platform(null, translators, null, null, null, null, null);
    return new LanguagePairs(
        ServedModels.open(
                Stream.of(pairs).map(Path::of).toList(),
                Settings.NONE,
                TextTraits.UNKNOWN,
                platform,
                new Metrics())
            .all());
  }

  private static String way(LanguagePairs pairs, String source, String target) {
    return pairs.between(source, target).map(way -> way.translator().translate("x")).orElse("x");
  }

  @ParameterizedTest
  @CsvSource({
    "pb, pt-BR",
    "PT-br, pt-BR",
    "pt, pt",
    "pt-PT, pt",
    "zt, zh-TW",
    "zh-Hant, zh-TW",
    "zh, zh-CN",
    "zh-Hans, zh-CN",
    "nb, no",
    "tl, fil",
    "iw, he"
  })
  void takesTheCodesOfLibreTranslate(String code, String tag) throws IOException {
    LanguagePairs pairs =
        serving("en_zh-TW", "en_zh-CN", "en_pt-BR", "en_pt", "en_no", "en_fil", "en_he");

    assertThat(way(pairs, "en", code)).isEqualTo("en_" + tag + "(x)");
  }

  @Test
  void aCodeFallsBackOnItsBareLanguageButNotOnAnotherRegionOrScript() throws IOException {
    assertThat(way(serving("en_pt"), "en", "pb")).isEqualTo("en_pt(x)");
    assertThat(way(serving("en_zh-TW"), "en", "zh")).isEqualTo("en_zh-TW(x)");
    assertThatThrownBy(() -> way(serving("en_pt-PT"), "en", "pb"))
        .hasMessage("pb is not supported");
    assertThatThrownBy(() -> way(serving("en_zh-CN"), "en", "zt"))
        .hasMessage("zt is not supported");
    assertThatThrownBy(() -> way(serving("en_zh", "en_zh-TW"), "zh", "zt"))
        .hasMessageContaining("not available");
  }

  @Test
  void goesThroughEnglishOrAnotherLanguageOnlyWhereNoModelIsDirect() throws IOException {
    LanguagePairs pairs =
        serving("de_fr", "fr_ja", "de_en", "en_ja", "en_fr-CA", "fr_it", "en_de", "ja_ko");

    assertThat(way(pairs, "de", "ja")).isEqualTo("en_ja(de_en(x))");
    assertThat(way(pairs, "de", "it")).isEqualTo("fr_it(de_fr(x))");
    assertThat(way(pairs, "de", "fr-CA")).isEqualTo("de_fr(x)");
    assertThat(way(pairs, "de", "de")).isEqualTo("x");
    assertThatThrownBy(() -> way(pairs, "de", "ko")).hasMessageContaining("not available");
    assertThat(pairs.list().get(0).targets())
        .containsExactlyInAnyOrder("fr", "en", "ja", "it", "fr-CA");
  }

  @Test
  void anUnnamedLanguageIsNoPivot() throws IOException {
    assertThatThrownBy(() -> way(serving("de_und", "und_fr"), "de", "fr"))
        .hasMessageContaining("not available");
  }
}
