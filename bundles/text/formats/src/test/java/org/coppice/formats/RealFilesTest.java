package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every file of data/formats. The counts agree with msgfmt --statistics and with grep. */
class RealFilesTest {
  private static final String EXPECTED =
      """
      po/file-POFilter-be.po|en|be|885|108|Error=Памылка
      po/file-POFilter-be-utf8.po|be|en|885|108|Памылка=Error
      po/file-POFilter-fuzzyCtx-plural.po|en|be|2|0|source=source
      po/file-POFilter-multilines.po|en|de|2|1|Long context in several lines.=Placeholder target
      sgml/newstest2015-100sents-enru-src.en.sgm|en|ru|100|0|Tokyo=Премьер-министры Индии
      sgml/newstest2015-100sents-enru-ref.ru.sgm|ru|en|100|0|в Токио=India and Japan
      sgml/newstest2015-100sents-enru-google.ru.sgm|en|ru|100|0|Tokyo=Индия и Япония
      sgml|en|ru|100|0|Tokyo=Премьер-министры Индии
      tmx/ImportTest1A.tmx|en|fr|2|0|]=Premier segment avec [
      tmx/ImportTest1B.tmx|en|fr|1|0|Text of the segment=Texte du segment
      tmx/ImportTest1C.tmx|en-GB|ja|3|0|Third entry in UK English=Third entry in Japanese
      tmx/ImportTest1D.tmx|en-US|en-GB|3|0|ÿ=U+00FF, ™=U+2122, ’=U+2019=ÿ=U+00FF, ™
      tmx/ImportTest1E.tmx|en-US|en|3|0|ÿ=U+00FF, ™=U+2122, ’=U+2019=ÿ=U+00FF, ™
      tmx/ImportTest1F.tmx|en|en-GB|3|0|ÿ=U+00FF, ™=U+2122, ’=U+2019=ÿ=U+00FF, ™
      tmx/ImportTest1H.tmx|en-US|en-GB|3|0|ÿ=U+00FF, ™=U+2122, ’=U+2019=ÿ=U+00FF, ™
      tmx/ImportTest1I.tmx|en|ja|1|0|=Japanese segment with [\u3000\u3000]
      tmx/ImportTest1J.tmx|en-GB|en-US|2|0|Second entry in UK English=Second entry in US English
      tmx/ImportTest1K.tmx|fr|en|1|1|Second Entry - French Canadian=Second Entry - UK English
      tmx/ImportTest2A.tmx|en|fr|7|0|<g2>cat</g2> sleeps.=Le gros <g2>chat</g2> <g1>noir</g1> dors.
      tmx/ImportTest2B.tmx|en|fr|7|0|Picture: <x1/>=Image: <x1/>
      tmx/omegat-en-de.tmx|en|de|10712|8|"Aligner" aligner utility="Aligner" Ausrichtungsprogramm
      tmx/test-level2.tmx|en|be|4|0|First part <x1/> end.=First <x1/> tr.
      tmx/test-match-stat-en-ca.tmx|en|ca|259|0|Grant Admin Access=Atorga accés d'administrador
      tmx/test-multiple-tuv14.tmx|en|es|2|1|Hello World!=¡Hola Mundo!
      xliff/calibre.docx.xliff|en|id|236|4|support in calibre=Demonstration of DOCX
      xliff/en-ca.xlf|en|ca|3|1|This is a house=Això és una casa
      xliff/file-XLIFFFilter-tags.xlf|en|be|10|0|before <g1><g2><x3/></g2></g1> after
      xliff/sample-20-segmented.xlf|en|fr|4|0|<g1>pc</g1> Sentence 4.=Phrase 4.
      xliff/sample-20.xlf|en|fr|2|0|<g1>Hello World!</g1>=<g1>Bonjour le Monde !</g1>
      """;

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = EXPECTED)
  void reads(String name, String from, String to, int pairs, long leftOut, String sample)
      throws IOException {
    Formats formats = new Formats();
    assertThat(formats.read(SharedData.path("data/formats/" + name), from, to))
        .hasSize(pairs)
        .anyMatch(pair -> pair.contains(sample));
    assertThat(formats.counts.values().stream().mapToLong(n -> n).sum()).isEqualTo(leftOut);
  }

  @NeedsSharedData
  @Test
  void findsNoPairInAFileThatAwaitsTranslation() throws IOException {
    Formats formats = new Formats();
    assertThat(formats.read(SharedData.path("data/formats/xliff/piazza.sdlxliff"))).isEmpty();
    assertThat(formats.counts).isEqualTo(Map.of("untranslated", 5L));
  }

  @NeedsSharedData
  @Test
  void readsAMislabelledCatalogueAsItsTwinWithAWarning() throws IOException {
    Formats formats = new Formats();
    Path folder = SharedData.path("data/formats/po");
    assertThat(formats.read(folder.resolve("file-POFilter-be-utf8.po")))
        .isEqualTo(formats.read(folder.resolve("file-POFilter-be.po")));
    assertThat(formats.warnings).singleElement().asString().contains("be-utf8.po", "valid UTF-8");
  }

  @NeedsSharedData
  @Test
  void takesTheVariantsOfALanguageTogether() throws IOException {
    Path file = SharedData.path("data/formats/tmx/ImportTest1C.tmx");
    assertThat(new Formats().read(file, "en", "ja"))
        .isEqualTo(new Formats().read(file, "en-US", "ja"))
        .hasSize(3);
  }
}
