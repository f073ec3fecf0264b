package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.openqa.selenium.Keys;

@ExtendWith(Site.Shared.class)
class WorkbenchIT {
  private static Browser page;
  private final Site site;

  WorkbenchIT(Site site) {
    this.site = site;
  }

  /** Not in a BeforeAll, so that each test is seen to be skipped where there is no browser. */
  @BeforeEach
  void startTheBrowserOnce() {
    if (page == null) {
      page = new Browser(site.folder.resolve("downloads"));
    }
  }

  @AfterEach
  void nothingFailedAndNothingCameFromElsewhere() {
    if (page != null) {
      assertThat(page.errors()).isEmpty();
      assertThat(
              page.script(
                  "return performance.getEntriesByType('resource').every((one) => one.name.startsWith(location.origin + '/'))"))
          .isEqualTo(true);
    }
  }

  @AfterAll
  static void endTheBrowser() {
    if (page != null) {
      page.close();
    }
  }

  @Test
  void translatesAndTracesARuleByKeyboardAlone() throws Exception {
    String german = "Wo ist heute das Brot?";
    JsonNode best =
        site.open
            .post("/api/models/de-en/explain", Map.of("text", german))
            .ok()
            .at("/translations/0");
    page.open(site.open, "de-en", "translate");
    page.awaitText(".empty", "Nothing translated");

    page.find("#source").sendKeys(german, Keys.ENTER);

    assertThat(page.texts(".translations .prose")).hasSize(5).startsWith(best.get("text").asText());
    assertThat(page.all(".words:first-child .word"))
        .containsExactly("Wo", "ist", "heute", "das", "Brot", "?");
    assertThat(page.texts(".links path[d]")).hasSize(best.at("/pieces/0/links").size());
    assertThat(page.all(".feature .whole")).contains("lm", "p(e|f)");
    assertThat(page.all(".feature small")).isNotEmpty().noneMatch(text -> text.contains("plug-in"));

    page.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ARROW_DOWN);
    page.awaitText("th", "Against best");
    Running.await(
        "the focus to reach a rule",
        () -> {
          page.press(Keys.TAB);
          return !page.all(".node.rule.extracted:focus").isEmpty();
        });
    assertThat(page.all(".word.lit")).isNotEmpty();
    List<String> words = page.all(".node.rule:focus .side:nth-child(2) bdi");
    page.press(Keys.ENTER);
    assertThat(page.texts("aside .examples li:first-child .prose:nth-child(2) mark"))
        .isEqualTo(words);
    assertThat(page.all("aside tr[aria-current]")).hasSize(1);
    page.press(Keys.ESCAPE);
    page.find("aside[hidden]");
    page.find(".node.rule:focus");
  }

  @Test
  void aCorrectionCarriesOverToAnotherSentenceUntilItIsRemoved() throws Exception {
    page.open(site.open, "de-en", "translate");
    page.find("#source").sendKeys("Wir brauchen die Pastinaken.", Keys.ENTER);
    page.click(".translations ~ .row button");
    page.find("#right-target:focus").clear();
    page.find("#right-target")
        .sendKeys("We need the parsnips.", Keys.TAB, "Wo sind die Pastinaken?", Keys.ENTER);

    assertThat(page.texts(".change .before"))
        .hasSize(2)
        .allMatch(text -> text.contains("Pastinaken"));
    assertThat(page.all(".change .now"))
        .startsWith("We need the parsnips.")
        .allMatch(text -> text.contains("parsnips"));
    page.awaitText("td", "We need the parsnips.");

    page.click("button[aria-label='Remove the correction of Wir brauchen die Pastinaken.']");
    page.awaitText(".notice.success", "Taken back");
    Running.await("the row to go", () -> !page.all("td").contains("We need the parsnips."));
    assertThat(site.open.translate("Wo sind die Pastinaken?")).contains("Pastinaken");
  }

  @Test
  void aConfirmedSegmentImprovesALaterOneAndEditsOutlastAReload() throws Exception {
    List<String> sources =
        List.of(
            "Hast du die Soße umgerührt?",
            "Wir brauchen die Steckrüben.",
            "Wo sind die Steckrüben?",
            "Der <b>Käse</b> kostet %d Euro.",
            "Hast du die Suppe umgerührt?");
    Path template =
        Files.write(
            site.folder.resolve("kitchen.pot"),
            sources.stream().map("msgid \"%s\"\nmsgstr \"\"\n"::formatted).toList());
    String selectAll = Keys.chord(Keys.CONTROL, "a");
    page.open(site.open, "de-en", "documents");
    page.screenshot("documents-start");

    page.find("#file").sendKeys(template.toString());
    page.awaitText("#segment-1 .status", "Exact match");
    assertThat(translation(3)).contains("Steckrüben");
    assertThat(page.all("#segment-3 .passed")).containsExactly("Steckrüben");
    assertThat(page.all(".confidence")).hasSize(5).startsWith("100% sure");
    page.press(Keys.chord(Keys.ALT, Keys.ARROW_DOWN));
    page.press(selectAll, "We need the swedes.", Keys.ENTER);

    page.awaitText("#segment-3 .status", "Updated");
    assertThat(translation(3)).contains("swedes");
    page.find("#segment-3 textarea:focus");
    page.click("#segment-5 textarea");
    page.awaitText("#segment-5 .matches", "Did you stir the sauce?");
    page.press(Keys.chord(Keys.CONTROL, "1"));
    assertThat(translation(5)).isEqualTo("Did you stir the sauce?");
    page.find("#segment-5 textarea").sendKeys(selectAll, "Did you stir the \"soup\"?");
    page.screenshot("documents-editing");
    page.reload();
    page.awaitText(".tally", "1 of 5 segments confirmed");
    assertThat(translation(5)).isEqualTo("Did you stir the \"soup\"?");

    page.find("#segment-4 textarea").sendKeys(selectAll, "Cheese.", Keys.ENTER);
    page.awaitText("#segment-4 .notice", "%d");
    assertThat(page.errors()).singleElement().asString().contains("400");
    page.find("#segment-4 textarea").sendKeys(selectAll, "The <b>cheese</b> costs %d euros.");
    page.click("#download");
    page.awaitText(".notice.success", "kitchen_en.po");
    Path filled = page.downloads.resolve("kitchen_en.po");
    Running.await("the download", () -> Files.exists(filled) && Files.size(filled) > 0);
    assertThat(filled)
        .content(StandardCharsets.UTF_8)
        .contains(
            "msgstr \"Did you stir the sauce?\"",
            "msgstr \"We need the swedes.\"",
            "msgstr \"" + translation(3) + "\"",
            "<b>cheese</b>",
            "the \\\"soup\\\"?");
    page.screenshot("documents-downloaded");
    page.click("#all-documents");
    page.awaitText("td", "1 of 5");
    site.open
        .post(
            "/api/models/de-en/corrections/remove",
            Map.of("source", sources.get(1), "target", "We need the swedes."))
        .ok();
  }

  private static String translation(int segment) throws Exception {
    return page.find("#segment-" + segment + " textarea").getDomProperty("value");
  }

  @Test
  void copiesParagraphsAndTranslatesWithAnotherWeightSet() throws Exception {
    String german = "Wo ist heute das Brot?";
    String english = site.open.translate(german);
    // Learning from the dev set itself is sure to gain there, so the sparse weights are kept.
    site.shell.type(
        "learn --model de-en --save-as sparse --learner adagrad --set learn.pairs=dev --set learn.forest=kbest --set learn.list-size=20"
            + " --set learn.objective=likelihood --set learn.rate=1 --set learn.epochs=3 --set learn.tuner=none --set learn.features=word-pairs; echo learnt");
    site.shell.awaitLine("learnt");
    page.open(site.open, "de-en", "translate");

    page.find("#source")
        .sendKeys(
            german,
            Keys.chord(Keys.SHIFT, Keys.ENTER, Keys.ENTER),
            "Hast du die Soße umgerührt?",
            Keys.ENTER);
    assertThat(page.texts(".paragraphs .prose"))
        .containsExactly(english, "Did you stir the sauce?");
    assertThat(page.texts(".feature .whole")).doesNotContain("word-pairs");
    page.find(".confidence");
    page.click(".paragraphs ~ .row .copy");
    page.awaitText(".copy", "Copied");
    page.screenshot("translate-paragraphs");
    page.find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.chord(Keys.CONTROL, "v"));
    assertThat(page.find("#source").getDomProperty("value"))
        .isEqualTo(english + "\n\nDid you stir the sauce?");

    page.find("#source").sendKeys(Keys.chord(Keys.CONTROL, "a"), german);
    page.click("#weights option[value='sparse']");
    Running.await("the other weights", () -> page.all(".paragraphs").isEmpty());
    assertThat(page.texts(".feature .whole")).contains("word-pairs");
  }

  @Test
  void markupStaysTextInEveryView() throws Exception {
    String markup = "<img src=x onerror=alert(1)><b>fett</b>&amp;";
    String strays = "body b, main img, aside img";
    page.open(site.open, "de-en", "translate");
    page.find("#source").sendKeys(markup, Keys.ENTER);
    page.awaitText(".translations .prose", "<img src=x onerror=alert(1)>");
    page.click(".node.rule");
    page.find("aside .rule-title");
    assertThat(page.all(strays)).isEmpty();

    page.click("nav a[href='#correct']");
    page.find("#wrong-source")
        .sendKeys(markup, Keys.TAB, markup.replace("fett", "bold"), Keys.ENTER);
    page.awaitText(".change .now", "<b>bold</b>");
    page.awaitText("td", markup);
    assertThat(page.all(strays)).isEmpty();

    page.click("nav a[href='#rules']");
    page.find("#rule-source").sendKeys("<i>", Keys.ENTER);
    page.awaitText(".notice", "<i>");
    assertThat(page.all(strays + ", main i")).isEmpty();
  }

  @Test
  void searchesTheRuleTable() throws Exception {
    page.open(site.open, "de-en", "rules");
    page.find("#rule-source").sendKeys("das [X]", Keys.ENTER);

    assertThat(page.texts("main tbody td:first-child"))
        .hasSize(25)
        .allMatch(side -> side.matches(".*dasX[12].*"));
    page.click("main tr.openable button");
    page.click("aside .examples button");
    page.awaitText("#forest-view .words", "das");
  }

  @Test
  void marksALearnerSwapOnTheCurvesAndListsANewPlugIn() throws Exception {
    page.open(site.open, "de-en", "training");
    page.find("#history [data-curve='tune: dev BLEU'] polyline");
    page.click("#learner option[value='sgd']");
    page.find("#epochs").clear();
    page.find("#epochs").sendKeys("1000", Keys.ENTER);
    page.find(".job .badge.running");
    try {
      page.find(".job:first-child [data-curve$='log-likelihood']");
      page.click(".job:first-child .toggle");
      page.find(".job:first-child .badge.paused");
      assertThat(page.all(".job:first-child h2")).singleElement().asString().endsWith("with sgd");
      assertThat(page.find(".job:first-child select").getDomProperty("value")).isEqualTo("sgd");
      assertThat(page.all("#plugins .badge")).contains("sgd").doesNotContain("clipped");
      Path jar = Files.copy(Jars.exampleLearner(), site.folder.resolve("clipped.jar"));
      Files.move(jar, site.deploy.resolve("clipped.jar"));
      page.awaitText("#plugins .badge", "clipped");

      page.click(".job:first-child option[value='clipped']");
      page.click(".job:first-child .swap-learner");
      page.awaitText(".job [role=status]", "uses clipped");
      page.click(".job:first-child .toggle");

      page.awaitText(".job [data-curve$='log-likelihood'] .swap text", "sgd → clipped");
      page.awaitText(".job [data-curve$='dev BLEU by epoch'] .swap text", "sgd → clipped");
      page.awaitText(".job:first-child h2", "with clipped");
      page.awaitText("#runs td", "sgd → clipped");
    } finally {
      page.click(".job:first-child .toggle + button");
      page.find(".job:first-child .badge.cancelled");
    }
  }

  @Test
  void drawsRunsOnSharedAxesAndComparesThemAsTheCommandDoes() throws Exception {
    site.shell.type(
        "each [mira perceptron] { learn --model de-en --learner $it --save-as $it --set learn.tuner=none }");
    site.shell.type(
        "compare --model de-en --source test.de --reference test.en weights=dense weights=mira");
    String[] expected = site.shell.awaitLine("weights=mira ").strip().split(" +", -1);
    page.open(site.open, "de-en", "training");

    page.awaitText("#runs td", "perceptron");
    String lines = "#runs [data-curve='recent loss'] polyline";
    assertThat(page.texts(lines)).contains("mira (mira)", "perceptron (perceptron)");
    assertThat(page.all("#runs [data-curve='recent loss'] circle"))
        .anyMatch(dot -> dot.startsWith("mira (mira), epoch 0."));
    page.script(
        "[...document.querySelectorAll('#runs label')].find((one) => one.textContent === 'mira').click()");
    assertThat(page.all(lines)).contains("perceptron (perceptron)").doesNotContain("mira (mira)");

    page.find("#test-source").sendKeys(site.folder.resolve("test.de").toString());
    page.find("#test-reference").sendKeys(site.folder.resolve("train.en").toString());
    page.click("#comparison button");
    page.awaitText("#comparison .error", "has 30 lines, but train.en has 300");
    page.find("#test-reference").sendKeys(site.folder.resolve("test.en").toString());
    page.click("#comparison button");

    assertThat(page.texts("#comparison tbody tr:first-child td")).startsWith("dense");
    List<String> cells = page.all("#comparison td");
    List<String> row = cells.subList(cells.indexOf("mira"), cells.size());
    assertThat(List.of(row.get(1), row.get(4), row.get(5)))
        .containsExactly(expected[0], expected[2], expected[3]);
    page.screenshot("training-compared");
  }

  /** The bag and its moves are the example of Poznanski, Beaven and Whitelock (1995). */
  @Test
  void stepsThroughAGeneration() throws Exception {
    page.open(site.open, "de-en", "generation");
    assertThat(page.texts("[aria-label=Steps] .prose"))
        .contains("Conjoin dog with the", "Adjoin brown to dog");

    page.find(".next").sendKeys(Keys.ENTER, Keys.ARROW_RIGHT);
    page.awaitText(".step-caption", "Step 3");
    assertThat(page.all(".tree .moved bdi")).containsExactly("dog");
    page.find("input[type=range]").sendKeys(Keys.END);
    page.awaitText(".tree > li > .well-formed", "the big brown dog bark");
    assertThat(page.all(".tree .inconsistent")).isEmpty();

    page.open(site.open, "en-ja", "generation");
    page.find("#bag").sendKeys("The dog chased the cat.", Keys.ENTER);
    page.awaitText(".generated [lang=ja]", "犬は猫を追いかけました。");
  }

  @Test
  void showsAPairsForest() throws Exception {
    page.open(site.open, "de-en", "forest");
    page.click(".pair[value='3']");
    page.awaitText("h2", "Pair 3");

    assertThat(page.all(".packed .word"))
        .containsExactly("Probier", "mal", "diese", "Marmelade", "!");
    assertThat(page.all(".derivations button:has(.badge) .prose"))
        .containsOnly("Just try this jam !");
    assertThat(page.all(".edge.lit")).hasSameSizeAs(page.all(".node.rule"));
    assertThat(page.all(".edge:not(.reference)")).isNotEmpty();
  }

  @Test
  void arabicRunsFromTheRightAndJapaneseIsMarkedAsSuch() throws Exception {
    page.open(site.open, "ar-ja", "translate");
    page.find("#source").sendKeys("الطفل يريد الماء.");
    page.script(
        "document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true, bubbles: true }))");
    assertThat(page.all("[aria-busy]"))
        .as("an Enter that ends an IME's word sends nothing")
        .isEmpty();
    page.press(Keys.ENTER);

    page.awaitText(".translations [lang=ja][dir=ltr]", "子供");
    assertThat(page.find(".words[lang=ar] .word").getRect().getX())
        .isGreaterThan(page.find(".words[lang=ar] .word:last-child").getRect().getX());
    assertThat(page.find(".words[lang=ja] .word").getRect().getX())
        .isLessThan(page.find(".words[lang=ja] .word:last-child").getRect().getX());
  }

  @Test
  void saysWhatAModelLacksAndWhatTheServerRefuses() throws Exception {
    page.open(site.open, "en-ja", "rules");
    page.awaitText(".empty", "no rule table");

    page.load(site.strict, "correct");
    page.find("dialog input").sendKeys("wrong", Keys.ENTER);
    page.awaitText("dialog [role=alert]", "not accepted");
    page.find("dialog input").sendKeys(Site.KEY, Keys.ENTER);
    page.awaitText("h2", "Corrections so far");
    page.find("#wrong-source").sendKeys("ja", Keys.TAB, "yes", Keys.ENTER);
    page.awaitText("main [role=alert]", "read-only");
    assertThat(page.errors()).allMatch(error -> error.matches(".*status of 40[13].*"));
  }
}
