package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningTextTest {
  private static final String HTML =
      """
      <html lang=en><head><meta charset=utf-8><title>A &amp; B</title><style>p { color: red }</style>
      <body><p title='Hint'>Open the <b>file</b>
        with <code>make install</code> <img alt=Cat src=a.png>
      <nav><a href="x">Home</a> | <a href="y">About</a></nav>
      <p translate="no">Brand<p>{% if a %}Hello {{ name }}{% endif %}<p>Not <i>closed<p>Later
      """;

  private static final String MARKDOWN =
      """
      ---
      title: Open the file
      layout: page
      ---
      # Select a folder {#select}

      - [ ] Open the **file** list,
        or `not`
        - Remove the [old file](old/file.md) and [this]

      > [!NOTE]
      > Quoted <kbd>Enter</kbd>

      | Name | a \\| b |
      |---|---|

      ```sh
      echo "open the file" > output
      ```

      <summary>More</summary>

      [this]: https://example.org
      """;

  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void findsTheTextsOfHtml() throws IOException {
    assertThat(project.texts("a.html", HTML))
        .containsExactly(
            "A & B",
            "Hint",
            "Open the <g1>file</g1> with <x2/> <x3/>",
            "Cat",
            "Home",
            "About",
            "Hello <x1/>",
            "Not",
            "closed",
            "Later");
    assertThat(project.fill("a.html", HTML, text -> text)).isEqualTo(HTML.replace("=en", "=de"));
    assertThat(project.fill("a.html", HTML))
        .contains(
            "<p title='«Hint»'>«Open the <b>file</b> with <code>make install</code> <img alt=\"«Cat»\" src=a.png>»\n",
            "{% if a %}«Hello {{ name }}»{% endif %}");
    assertThat(project.fill("a.html", HTML, text -> text.equals("Cat") ? "Katze" : ""))
        .isEqualTo(HTML.replace("=en", "=de").replace("Cat", "\"Katze\""));
  }

  @Test
  void awkwardCharactersStayTextInHtml() throws IOException {
    String page =
        project.fill("a.html", "<p title='a' aria-label=\"b\">c</p>", text -> Project.AWKWARD);
    var paragraph = Jsoup.parse(page).select("p");
    assertThat(List.of(paragraph.attr("title"), paragraph.attr("aria-label"), paragraph.text()))
        .containsOnly(Project.AWKWARD);
    assertThat(project.fill("a.html", "<html><p>a", text -> "ä")).isEqualTo("<html><p>&#228;");
  }

  @Test
  void findsTheTextsOfMarkdown() throws IOException {
    assertThat(project.texts("a.md", MARKDOWN))
        .containsExactly(
            "Open the file",
            "Select a folder",
            "Open the <g1>file</g1> list, or <x2/>",
            "Remove the <g1>old file</g1> and <g2>this</g2>",
            "Quoted <x1/>",
            "Name",
            "a <x1/> b",
            "More");
    assertThat(project.fill("a.md", MARKDOWN, text -> text)).isEqualTo(MARKDOWN);
    assertThat(project.fill("a.md", MARKDOWN))
        .contains(
            "title: «Open the file»\nlayout: page",
            "# «Select a folder» {#select}",
            "- [ ] «Open the **file** list, or `not`»\n",
            "(old/file.md) and [this][this]»",
            "> [!NOTE]\n> «Quoted",
            "| «Name» | «a \\| b» |");
  }

  @Test
  void anyTranslationIsRenderedAsItselfInMarkdown() throws IOException {
    for (String text :
        List.of(
            Project.AWKWARD,
            "1. a",
            "# a #",
            "> a",
            "===",
            "a_b _c_",
            "`a`",
            "![a](b)",
            "~~~",
            "+ a")) {
      String page = render(project.fill("a.md", "a\n\n# b\n\n- c\n", source -> text));
      assertThat(Jsoup.parse(page).select("p, h1, li").eachText())
          .containsExactly(text, text, text);
    }
    assertThat(
            render(
                project.fill(
                    "a.md", "_a_ **b:** [c](d)", text -> "上<g1>下</g1><g2> 注：</g2>文!<g3>链</g3>")))
        .isEqualTo("<p>上<em>下</em> <strong>注：</strong>文!<a href=\"d\">链</a></p>\n");
  }

  private static String render(String markdown) {
    return HtmlRenderer.builder().build().render(Parser.builder().build().parse(markdown));
  }

  @Test
  void aCuesLinesAreOneSentenceForEachSpeaker() throws IOException {
    String srt =
        "1\r\n00:00:01,200 --> 00:00:03,900\r\n<i>The file could not\r\nbe opened.</i>\r\n\r\n2\r\n00:01:04,000 --> 00:01:06,500\r\n- Select a folder.\r\n- {\\an8}No.\r\n";
    assertThat(project.texts("a.srt", srt))
        .containsExactly("<g1>The file could not be opened.</g1>", "Select a folder.", "No.");
    assertThat(project.fill("a.srt", srt, text -> text)).isEqualTo(srt);
    assertThat(project.fill("a.srt", srt))
        .contains(
            "\r\n«<i>The file could\r\nnot be opened.</i>»\r\n",
            "- «Select a folder.»\r\n- {\\an8}«No.»");
  }

  @Test
  void aTranslationCannotEndACueOrStartOne() throws IOException {
    String vtt =
        "WEBVTT\n\nNOTE Check it\n\nid\n00:01.200 --> 00:03.900 align:start\n<v Ann>You &amp; me\n";
    assertThat(project.texts("a.vtt", vtt)).containsExactly("You & me");
    assertThat(project.fill("a.vtt", vtt, text -> "a\n\n--> < &"))
        .isEqualTo(vtt.replace("You &amp; me", "a --&gt; &lt; &amp;"));
  }

  @Test
  void neverReplacesItsSource() throws IOException {
    project.write("a.md", "Text\n");
    assertThatThrownBy(() -> project.update("a.md", "a.md", "de"))
        .hasMessageContaining("holds the source texts");
  }
}
