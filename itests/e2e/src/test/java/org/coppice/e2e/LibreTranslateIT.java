package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.coppice.e2e.Client.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes and messages are those of LibreTranslate's guide to its API, and of its app.py. */
@ExtendWith(Site.Shared.class)
class LibreTranslateIT {
  private final Site site;
  private final Client server;
  private final String german;
  private final String english;

  LibreTranslateIT(Site site) throws IOException {
    this.site = site;
    server = site.open;
    german = Files.readAllLines(site.folder.resolve("train.de")).get(0);
    english = Files.readAllLines(site.folder.resolve("train.en")).get(0);
  }

  @Test
  void theNpmClientTranslatesThroughIt() {
    String script =
        """
        const [client, apiurl, locked, apiKey, query] = process.argv.slice(1);
        const { translate } = require(client);
        (async () => {
          console.log(await translate({ query, source: 'de', target: 'en', apiurl }));
          console.log(await translate({ query: `<p>${query}</p>`, target: 'en', format: 'html', apiurl: `${apiurl}/` }));
          console.log(await translate({ query, source: 'de', target: 'en', apiurl: locked, apiKey }));
          console.log(await translate({ query: 'The book is red.', source: 'en', target: 'ja', apiurl }));
        })();
        """;

    Outcome node =
        Coppice.in(site.folder)
            .launcher(Tools.onPath("node"))
            .run(
                "-e",
                script,
                Tools.npmPackage("libretranslate"),
                server.base,
                site.strict.base,
                Site.KEY,
                german);

    assertThat(node.succeeded().lines())
        .containsExactly(english, "<p>" + english + "</p>", english, "本は赤いです。");
  }

  @Test
  void aBatchGetsWhatTheCommandGives() throws Exception {
    site.shell.type("translate --model de-en --input test.de --output batch.en; echo translated");
    site.shell.awaitLine("translated");

    JsonNode answer =
        server
            .post(
                "/translate",
                Map.of(
                    "q",
                    Files.readAllLines(site.folder.resolve("test.de")),
                    "source",
                    "auto",
                    "target",
                    "en",
                    "alternatives",
                    2))
            .ok();

    assertThat(answer.get("translatedText"))
        .map(JsonNode::asText)
        .isEqualTo(Files.readAllLines(site.folder.resolve("batch.en")));
    assertThat(answer.get("detectedLanguage"))
        .hasSize(30)
        .map(one -> one.get("language").asText())
        .containsOnly("de");
    assertThat(answer.at("/alternatives/0"))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .doesNotContain(answer.at("/translatedText/0"));
  }

  @Test
  void takesFormsAndAddsNoFieldThatWasNotAskedFor() throws Exception {
    String form =
        "source=DE&target=en-GB&q="
            + URLEncoder.encode(" " + german + "\r\n\r\n" + german, StandardCharsets.UTF_8);
    String parts =
        Map.of("q", german, "source", "de", "target", "en").entrySet().stream()
            .map(
                field ->
                    "--b\r\nContent-Disposition: form-data; name=\""
                        + field.getKey()
                        + "\"\r\n\r\n"
                        + field.getValue()
                        + "\r\n")
            .collect(Collectors.joining("", "", "--b--\r\n"));

    assertThat(
            server
                .send("POST", "/translate", "application/x-www-form-urlencoded", form)
                .ok()
                .get("translatedText")
                .asText())
        .isEqualTo(" " + english + "\n\n" + english);
    assertThat(server.send("POST", "/translate", "multipart/form-data; boundary=b", parts).ok())
        .map(JsonNode::asText)
        .containsExactly(english);
  }

  @Test
  void keepsTheMarkupOfHtml() throws Exception {
    String html = "<li>Wo ist <a href=\"/?a=1&amp;b\">das Brot</a>? &lt;i&gt;</li>";

    JsonNode answer =
        server
            .post(
                "/translate",
                Map.of(
                    "q", html, "source", "de", "target", "en", "format", "html", "alternatives", 1))
            .ok();

    assertThat(answer.get("translatedText").asText())
        .startsWith("<li>Where ")
        .containsPattern("<a href=\"/\\?a=1&amp;b\">[^<]*bread[^<]*</a>")
        .contains("&lt;i&gt;");
    assertThat(answer.get("alternatives")).isEmpty();
  }

  @Test
  void listsAndDetectsItsLanguages() throws Exception {
    assertThat(server.get("/languages").ok())
        .isEqualTo(
            json(
                """
        [{'code': 'de', 'name': 'German', 'targets': ['en', 'ja']}, {'code': 'en', 'name': 'English', 'targets': ['ja']},
         {'code': 'ar', 'name': 'Arabic', 'targets': ['ja']}, {'code': 'ja', 'name': 'Japanese', 'targets': []}]"""));
    for (var text :
        Map.of(
                "de",
                "Wo ist der Käse?",
                "en",
                "Where is the cheese?",
                "ar",
                "أين الخبز؟",
                "ja",
                "本はどこですか。")
            .entrySet()) {
      assertThat(
              server.post("/detect", Map.of("q", text.getValue())).ok().at("/0/language").asText())
          .isEqualTo(text.getKey());
    }
    assertThat(
            server
                .post("/translate", Map.of("q", english, "source", "auto", "target", "en"))
                .ok()
                .get("translatedText")
                .asText())
        .isEqualTo(english);
    assertThat(server.get("/frontend/settings").ok().at("/language/source/code").asText())
        .isEqualTo("de");
    assertThat(server.get("/health").ok()).isEqualTo(json("{'status': 'ok'}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      source=de&target=en | Invalid request: missing q parameter
      q=a&target=en | Invalid request: missing source parameter
      q=a&source=de | Invalid request: missing target parameter
      q=a&source=xx&target=en | xx is not supported
      q=a&source=en&target=de | German (de) is not available as a target language from English (en)
      q=a&source=de&target=en&format=pdf | pdf format is not supported
      q=a&source=de&target=en&alternatives=many | Invalid request: alternatives parameter is not a number
      q=a&source=de&target=en&alternatives=21 | Invalid request: alternatives parameter must be <= 20
      """)
  void failsInItsWords(String form, String message) throws Exception {
    server
        .send("POST", "/translate", "application/x-www-form-urlencoded", form)
        .refused(400, message);
  }

  @Test
  void aSuggestionIsACorrection() throws Exception {
    assertThat(
            server
                .post(
                    "/suggest",
                    Map.of(
                        "q", "Mahlzeit!", "s", "Enjoy your lunch!", "source", "de", "target", "en"))
                .ok())
        .isEqualTo(json("{'success': true}"));
    assertThat(server.translate("Mahlzeit!")).isEqualTo("Enjoy your lunch!");
  }

  @Test
  void aSuggestionThatDropsAPlaceholderIsRefusedAndNotServed() throws Exception {
    String text = "Ein Mann hat %s Hunde.";
    server
        .post("/suggest", Map.of("q", text, "s", "A man has dogs.", "source", "de", "target", "en"))
        .refused(400, "drops %s");
    assertThat(server.translate(text)).contains("%s");
  }

  @Test
  void aLongCorrectionIsServedUntilItIsTakenBack() throws Exception {
    String route = "/api/models/de-en/corrections";
    String text = "Das Brot ist heute da. ".repeat(40).strip();
    Map<String, String> pair =
        Map.of("source", text, "target", "There is bread today, forty times.");
    String before = server.translate(text);

    server.post(route, pair).ok();
    assertThat(server.translate(text)).isEqualTo(pair.get("target"));
    assertThat(server.translate("\n" + text + "\nJa.")).contains(pair.get("target"));
    assertThat(server.get(route + "?contains=FORTY").ok().get("total").asInt()).isOne();

    assertThat(server.post(route + "/remove", pair).ok())
        .isEqualTo(json("{'removed': 1, 'warnings': []}"));
    assertThat(server.translate(text)).isEqualTo(before);
    server.post(route + "/remove", pair).refused(409, "not among");
  }

  @Test
  void aParagraphAfterAColumnIsKept() throws Exception {
    String html = "<col span=\"2\"><p>%s</p>";
    Map<String, String> request =
        Map.of(
            "source",
            "de",
            "target",
            "en",
            "format",
            "html",
            "q",
            html.formatted("Ein Mann läuft."));
    assertThat(server.post("/translate", request).ok().get("translatedText").asText())
        .isEqualTo(html.formatted(server.translate("Ein Mann läuft.")));
  }

  @Test
  void translatesThroughAThirdLanguageButLearnsNothingThere() throws Exception {
    JsonNode second =
        server
            .post(
                "/translate", Map.of("q", server.translate(german), "source", "en", "target", "ja"))
            .ok();

    assertThat(server.post("/translate", Map.of("q", german, "source", "de", "target", "ja")).ok())
        .isEqualTo(second);
    server
        .post("/suggest", Map.of("q", german, "s", "はい", "source", "de", "target", "ja"))
        .refused(400, "through English");
  }

  @Test
  void detectsEachTextOfABatchAndDoubtsALanguageThatItDoesNotServe() throws Exception {
    JsonNode answer =
        server
            .post(
                "/translate",
                Map.of(
                    "q",
                    List.of(
                        "Where is the cheese that we bought today?",
                        german,
                        "Un chien court dans la neige."),
                    "source",
                    "auto",
                    "target",
                    "en"))
            .ok();

    assertThat(answer.get("translatedText"))
        .map(JsonNode::asText)
        .startsWith("Where is the cheese that we bought today?", english);
    assertThat(answer.at("/detectedLanguage/1/confidence").asDouble()).isGreaterThan(90);
    assertThat(answer.at("/detectedLanguage/2/confidence").asDouble()).isLessThan(50);
  }

  @Test
  void translatesAFileAndGivesItToWhoeverHasTheAddress() throws Exception {
    Client.Answer text =
        server.download(
            server.upload(
                "/translate_file",
                "../Grüße 1.txt",
                german + "\r\n\r\n " + german,
                Map.of("source", "auto", "target", "en")),
            "Sec-Fetch-Site",
            "cross-site");
    Client.Answer catalogue =
        site.strict.download(
            site.strict.upload(
                "/translate_file",
                "app.pot",
                "msgid \"" + german + "\"\nmsgstr \"\"\n",
                Map.of("source", "de", "target", "en", "api_key", Site.KEY)));

    assertThat(text.response().body()).isEqualTo(english + "\r\n\r\n " + english);
    assertThat(text.header("Content-Disposition"))
        .isEqualTo(
            "attachment; filename=\"Gr__e_1_en.txt\"; filename*=UTF-8''Gr%C3%BC%C3%9Fe_1_en.txt");
    assertThat(catalogue.response().body()).contains("msgstr \"" + english + "\"");
    assertThat(catalogue.header("Content-Disposition")).endsWith("app_en.po");
    assertThat(server.get("/frontend/settings").ok().get("supportedFilesFormat"))
        .map(JsonNode::asText)
        .contains(".txt", ".po", ".xlf", ".properties");
  }

  @Test
  void refusesAFileWithItsCauseButNotItsPlaceOnTheServer() throws Exception {
    Map<String, String> parts = Map.of("source", "de", "target", "en");

    server.post("/translate_file", parts).refused(400, "missing file parameter");
    server.upload("/translate_file", "a.txt", "", parts).refused(400, "empty file");
    server
        .upload("/translate_file", "a.exe", "MZ", parts)
        .refused(400, "file format not supported");
    assertThat(
            server
                .upload("/translate_file", "a.po", "msgid \"offen\n", parts)
                .body()
                .get("error")
                .asText())
        .startsWith("a.po:1");
    server.get("/download_file/0.a.txt").refused(404, "deleted after 1800 s");
  }

  @Test
  void tooLongAnAddressGetsAnErrorInJson() throws Exception {
    server
        .send("POST", "/translate?source=de&target=en&q=" + "a".repeat(20_000), "text/plain", "")
        .refused(414, "send the text in the body");
  }

  @Test
  void lineBreaksInHtmlOutlastTheModel() throws Exception {
    String html = "<p>\n  %1$s\n  %1$s\n\n%1$s\n</p>";

    assertThat(
            server
                .post(
                    "/translate",
                    Map.of(
                        "q",
                        html.formatted(german),
                        "source",
                        "de",
                        "target",
                        "en",
                        "format",
                        "html"))
                .ok()
                .get("translatedText")
                .asText())
        .isEqualTo(html.formatted(english));
  }
}
