package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coppice's own routes. The client holds every answer to the OpenAPI description. */
@ExtendWith(Site.Shared.class)
class ServerRoutesIT {
  private static final String MODEL = "/api/models/de-en/";
  private final Site site;
  private final Client server;

  ServerRoutesIT(Site site) {
    this.site = site;
    server = site.open;
  }

  @Test
  void theSharesOfAnExplanationAddUpToItsScore() throws Exception {
    JsonNode found =
        server
            .post(MODEL + "explain", Map.of("text", "Wo ist heute das Brot?", "alternatives", 2))
            .ok()
            .get("translations");

    assertThat(found)
        .hasSize(3)
        .allSatisfy(
            one ->
                assertThat(
                        one.get("features")
                            .valueStream()
                            .mapToDouble(feature -> feature.get("share").asDouble())
                            .sum())
                    .isCloseTo(one.get("score").asDouble(), within(1e-4)));
    assertThat(found.at("/0/text").asText()).isEqualTo(server.translate("Wo ist heute das Brot?"));
  }

  @Test
  void aRuleLeadsToTheLinesOfTheCorpusThatHoldIt() throws Exception {
    JsonNode rule =
        server.get(MODEL + "rules?source=Brot&target=bread&exact=true").ok().at("/rules/0");
    JsonNode origin = server.post(MODEL + "rule", rule).ok();
    List<String> corpus = Files.readAllLines(site.folder.resolve("train.de"));

    assertThat(origin.get("rule")).isEqualTo(rule);
    assertThat(origin.get("examples"))
        .hasSize(5)
        .allSatisfy(
            pair -> assertThat(corpus.get(pair.get("number").asInt() - 1)).contains("Brot"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "Br*", "Brot OR ist", "source:Brot", "[X] ist", "/B.*/", "\"Brot"})
  void aQueryIsOnlyWords(String text) throws Exception {
    JsonNode found =
        server.get(MODEL + "rules?source=" + URLEncoder.encode(text, StandardCharsets.UTF_8)).ok();

    assertThat(found.get("total").asInt()).isZero();
  }

  @Test
  void aForestIsThatOfTheCommand() throws Exception {
    site.shell.type("forest --model de-en --pair 3 --json");
    JsonNode printed = new ObjectMapper().readTree("{" + site.shell.awaitLine("{"));

    JsonNode forest = server.get(MODEL + "pairs/3/forest").ok();

    assertThat(forest.get("size")).isEqualTo(printed.get("size"));
    assertThat(forest.get("derivations"))
        .map(one -> one.get("score"))
        .isEqualTo(printed.get("derivations").valueStream().map(one -> one.get("score")).toList());
    assertThat(server.get(MODEL + "pairs?offset=2&limit=1").ok().at("/pairs/0"))
        .isEqualTo(forest.get("pair"));
    server.get(MODEL + "pairs/301/forest").refused(404, "from 1 to 300");
  }

  @Test
  void tracesBagsAndSentences() throws Exception {
    JsonNode grammar = server.get("/api/grammars").ok().get(0);
    String route = "/api/grammars/" + grammar.get("name").asText() + "/generate";

    for (String generator : List.of("tncb", "chart", "shift-reduce")) {
      assertThat(
              server
                  .post(route, Map.of("bag", grammar.at("/examples/0"), "generator", generator))
                  .ok()
                  .get("text")
                  .asText())
          .isEqualTo("the big brown dog barked");
    }
    server.post(route, Map.of("bag", "((the(x)")).refused(400, "the bag:1");
    assertThat(
            server
                .post("/api/models/en-ja/generate", Map.of("text", "The dog chased the cat."))
                .ok()
                .at("/attempts/0/outcome")
                .asText())
        .isEqualTo("complete");
  }

  @Test
  void controlsAJobOfTheShellAndRefusesCorrectionsWhileItWrites() throws Exception {
    site.shell.type("learn --model de-en --background --save-as long --set learn.epochs=1000");
    String job = "/api/jobs/" + site.shell.awaitLine("job ").replace(" started", "");
    try {
      assertThat(server.post(job + "/pause", Map.of()).ok().get("state").asText())
          .isEqualTo("paused");
      server.post(job + "/swap", Map.of("use", "absent")).refused(400, "sgd");
      assertThat(
              server
                  .post(job + "/swap", Map.of("use", "mira"))
                  .ok()
                  .at("/services/learner/0")
                  .asText())
          .isEqualTo("mira");
      server
          .post(MODEL + "corrections", Map.of("source", "a", "target", "b"))
          .refused(409, "locked");
      assertThat(server.post(job + "/resume", Map.of()).ok().get("state").asText())
          .isEqualTo("running");
    } finally {
      server.post(job + "/cancel", Map.of()).ok();
      Running.await(
          "the job's end", () -> server.get(job).ok().get("state").asText().equals("cancelled"));
    }
  }

  @Test
  void aWeightSetScoresFullMarksOnItsOwnTranslationAndDoesNotDifferFromItself() throws Exception {
    String german = "Wo ist heute das Brot und der Käse?";
    List<String> own = List.of(server.translate(german));
    List<String> twice = List.of("default", "default");
    JsonNode row =
        server
            .post(MODEL + "compare", Map.of("weights", twice, "sources", german, "references", own))
            .ok()
            .at("/rows/1");

    assertThat(row.get("bleu").asDouble()).isEqualTo(100);
    assertThat(row.get("p").asDouble()).isEqualTo(1);
    server
        .post(MODEL + "compare", Map.of("weights", twice, "sources", twice, "references", own))
        .refused(400, "a line for each sentence");
    server
        .post(MODEL + "compare", Map.of("weights", "../x", "sources", german, "references", own))
        .refused(400, "no weights named");
  }

  @Test
  void takesNamesAndNeverPaths() throws Exception {
    server
        .post(
            "/translate",
            Map.of(
                "q",
                "a",
                "source",
                "de",
                "target",
                "en",
                "model",
                site.folder.resolve("de-en").toString()))
        .refused(404, "the server has de-en, ar-ja, en-ja");
    server.post(MODEL + "learn", Map.of("saveAs", "../x")).refused(400, "saveAs");
    server.get(MODEL + "pairs/3/forest?weights=../x").refused(400, "no weights named");
    server.get("/META-INF/MANIFEST.MF").refused(404, "Not Found");
  }

  @Test
  void aFaultyCorrectionIsRefusedWithItsWholeBatch() throws Exception {
    JsonNode before = server.get(MODEL + "corrections").ok();

    server
        .post(
            MODEL + "corrections",
            Map.of(
                "pairs",
                List.of(
                    Map.of("source", "ja", "target", "yes"),
                    Map.of("source", "nein", "target", " "))))
        .refused(400, "both sides");
    server
        .send(
            "POST",
            MODEL + "corrections",
            "application/json",
            "{\"source\": \"a\", \"target\": \"\\ud800\"}")
        .refused(400, "Unicode");

    assertThat(server.get(MODEL + "corrections").ok()).isEqualTo(before);
  }
}
