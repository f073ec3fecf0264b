package org.coppice.web.libre;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.coppice.web.http.BoundedExecutor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlTextsTest {
  private static String translate(String html, Rewriter rewriter, boolean takesTags)
      throws IOException {
    try (BoundedExecutor executor = new BoundedExecutor("test", 1, 0)) {
      return new HtmlTexts(rewriter.on(executor), takesTags)
          .translate(List.of(new HtmlPage(html)))
          .get(0);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <p><span class="h-card" translate="no"><a href="/@user">@user</a></span> Ein Hund läuft <a href="/t/1">#<span>Hund</span></a></p> | <p><span class="h-card" translate="no"><a href="/@user">@user</a></span> Ein dog läuft <a href="/t/1">#<span>dog</span></a></p>
      <p class="Hund">Hund</p> | <p class="Hund">dog</p>
      <td>Hund</td><td> ein <i>Hund</i> </td> | <td>dog</td><td> ein <i>dog</i> </td>
      <col span="2"><p>Hund</p> | <col span="2"><p>dog</p>
      Hund<col> <col id="a>b">Hund<col><p>Hund</p> | dog<col> <col id="a&gt;b">dog<p>dog</p>
      <col><col><tr><td>Hund</td></tr> | <col><col><tr><td>dog</td></tr>
      Hund<script>Hund < 1</script><!-- Hund --> | dog<script>Hund < 1</script><!-- Hund -->
      Hund <code>Hund</code> <b translate="no">Hund</b> Hund | dog <code>Hund</code> <b translate="no">Hund</b> dog
      ein <img src="Hund" alt="Hund"> Hund | ein <img src="Hund" alt="dog"> dog
      Hund &lt;g0&gt; <b>&amp;amp;</b> &lt;/g0&gt; | dog &lt;g0&gt; <b>&amp;amp;</b> &lt;/g0&gt;
      <a href="x"><div>Hund</div></a>Hund<br>Hund | <a href="x"><div>dog</div></a>dog<br>dog
      <!doctype html><html><head><title>Hund</title></head><body>Hund</body></html> | <!doctype html><html><head><title>dog</title></head><body>dog</body></html>
      """)
  void translatesTheProseAndNothingElse(String html, String expected) throws IOException {
    for (boolean takesTags : new boolean[] {true, false}) {
      assertThat(translate(html, new Rewriter(text -> text.replace("Hund", "dog")), takesTags))
          .isEqualTo(expected);
    }
  }

  @Test
  void anElementMovesWithItsWords() throws IOException {
    Rewriter french = new Rewriter(text -> "la maison <g0>rouge</g0>");

    assertThat(translate("<p>the <a href=\"?a&amp;b\">red</a>\n  house</p>", french, true))
        .isEqualTo("<p>la maison <a href=\"?a&amp;b\">rouge</a></p>");
    assertThat(french.asked()).containsExactly("the <g0>red</g0> house");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lost",
        "<g0>open",
        "</g0>x<g0>",
        "<g0>a</g0><g0>b</g0>",
        "<g0/>",
        "<g0>a</g0><g1/>"
      })
  void aTranslationThatBreaksATagGivesWayToThePieces(String broken) throws IOException {
    Rewriter careless =
        new Rewriter(text -> text.contains("<") ? broken : text.toUpperCase(Locale.ROOT));

    assertThat(translate("the <b>red</b> house", careless, true)).isEqualTo("THE <b>RED</b> HOUSE");
  }

  @Test
  void aTranslationIsNeverMarkup() throws IOException {
    Rewriter marked = new Rewriter(text -> text + "\"<i>");

    assertThat(translate("<p title=\"a\">b <b>c</b></p>", marked, true))
        .isEqualTo("<p title=\"a&quot;&lt;i&gt;\">b <b>c</b>\"&lt;i&gt;</p>");
  }

  @Test
  void anyDepthOfNestingIsTranslated() throws IOException {
    assertThat(
            translate(
                "<span>a ".repeat(5000) + "Hund",
                new Rewriter(text -> text.replace("Hund", "dog")),
                true))
        .contains("dog");
  }

  @Test
  void anUnknownElementAmongWordsIsPartOfTheirSentence() throws IOException {
    Rewriter same = new Rewriter(text -> text);
    String html =
        "Ein Mann hat einen <router-link to=\"/a\">Hund</router-link> im Arm.<p><x-card>Eins</x-card> <x-card>Zwei</x-card></p>";

    assertThat(translate(html, same, true)).isEqualTo(html);
    assertThat(same.asked())
        .containsExactly("Ein Mann hat einen <g0>Hund</g0> im Arm.", "Eins", "Zwei");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ein Hund läuft.\n\nEin Mann sitzt.",
        "<p>\n  Ein <b>Hund</b> läuft.\n  Ein Mann sitzt.\n</p>",
        "Hund\n\nMann"
      })
  void lineBreaksBetweenSentencesAreKept(String html) throws IOException {
    assertThat(translate(html, new Rewriter(text -> text.replace("Hund", "dog")), true))
        .isEqualTo(html.replace("Hund", "dog"));
  }
}
