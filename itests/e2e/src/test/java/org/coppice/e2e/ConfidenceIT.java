package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Site.Shared.class)
class ConfidenceIT {
  private static final String STRANGE = "Zwölf Boxkämpfer jagen Viktor quer über %s Deich.";

  private final Site site;

  ConfidenceIT(Site site) {
    this.site = site;
  }

  private List<JsonNode> qualities(String model, List<String> texts) throws Exception {
    return site.open
        .post(
            "/api/models/" + model + "/translate",
            Map.of("segments", texts.stream().map(text -> Map.of("source", text)).toList()))
        .ok()
        .findValues("quality");
  }

  private void run(String command) throws Exception {
    site.shell.type(command + "; echo ended");
    site.shell.awaitLine("ended");
  }

  @Test
  void aMatchIsSureAndASentenceOfUnknownWordsIsNotAndNamesThem() throws Exception {
    List<JsonNode> found =
        qualities(
            "de-en", List.of("Hast du die Soße umgerührt?", "Wo ist das Brot heute?", STRANGE));

    assertThat(found.get(0)).isEqualTo(Client.json("{'confidence': 100, 'passedThrough': []}"));
    assertThat(found.get(1).get("confidence").asInt())
        .isBetween(found.get(2).get("confidence").asInt() + 1, 99);
    assertThat(found.get(2).get("passedThrough"))
        .map(JsonNode::asText)
        .containsSubsequence("Boxkämpfer", "Viktor", "Deich")
        .noneMatch(word -> word.contains("%"));
  }

  @Test
  void theCommandLeavesEmptyExactlyTheLinesBelowTheLimit() throws Exception {
    List<Integer> confidences =
        qualities("de-en", Files.readAllLines(site.folder.resolve("test.de"))).stream()
            .map(one -> one.get("confidence").asInt())
            .toList();
    int median = confidences.stream().sorted().toList().get(confidences.size() / 2);

    run("translate --model de-en --input test.de --output confident.en --min-confidence " + median);

    assertThat(Files.readAllLines(site.folder.resolve("confident.en")))
        .map(String::isEmpty)
        .contains(true, false)
        .isEqualTo(confidences.stream().map(one -> one < median).toList());
  }

  @Test
  void aCatalogueNotesWhatWasPassedThroughOrLeavesTheMessageEmpty() throws Exception {
    Files.writeString(
        site.folder.resolve("doubt.pot"),
        "msgid \"Hast du die Soße umgerührt?\"\nmsgstr \"\"\n\nmsgid \""
            + STRANGE
            + "\"\nmsgstr \"\"\n");

    run("translate --model de-en --input doubt.pot --output noted.po");
    run("translate --model de-en --input doubt.pot --output sure.po --min-confidence 100");

    assertThat(Files.readString(site.folder.resolve("noted.po")))
        .containsPattern(
            "#\\. Coppice: machine translation; confidence \\d+%; not translated: .*Viktor");
    assertThat(Files.readString(site.folder.resolve("sure.po")))
        .contains("Did you stir the sauce?")
        .endsWith("\n\nmsgid \"" + STRANGE + "\"\nmsgstr \"\"\n");
  }

  @Test
  void aModelWithoutAnEstimateSaysSo() throws Exception {
    site.shell.type("translate --model ar-ja --input t.ar --min-confidence 50");

    assertThat(site.shell.awaitLine("coppice: ")).contains("ar-ja has no estimate of confidence");
    assertThat(qualities("ar-ja", List.of("الكلب يرى Brot")).get(0))
        .isEqualTo(Client.json("{'confidence': null, 'passedThrough': ['Brot']}"));
  }
}
