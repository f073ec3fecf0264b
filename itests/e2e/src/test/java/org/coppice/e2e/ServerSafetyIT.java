package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.coppice.test.Coppice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Site.Shared.class)
class ServerSafetyIT {
  private static final Map<String, String> HELLO =
      Map.of("q", "Hallo", "source", "de", "target", "en");
  private static final String[] KEY = {"Authorization", "Bearer " + Site.KEY};
  private final Site site;

  ServerSafetyIT(Site site) {
    this.site = site;
  }

  private static Map<String, Object> asking(Object texts) {
    return Map.of("q", texts, "source", "de", "target", "en", "api_key", Site.KEY);
  }

  @Test
  void answersOnlyToItsOwnNames() throws IOException {
    for (var host :
        Map.of("localhost", "200", "mt.example", "200", "other.example", "403").entrySet()) {
      try (Client.Raw raw = site.strict.new Raw("GET / HTTP/1.1", "Host: " + host.getKey())) {
        assertThat(raw.line()).contains(host.getValue());
      }
    }
  }

  @Test
  void aPageElsewhereCannotDriveIt() throws Exception {
    Client.Answer foreign = site.open.post("/translate", HELLO, "Origin", "https://other.example");
    foreign.refused(403, "another origin");
    assertThat(foreign.header("Access-Control-Allow-Origin")).isEmpty();
    site.open.get("/api/models", "Sec-Fetch-Site", "cross-site").refused(403, "another origin");
    assertThat(site.open.get("/").header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe");

    Client.Answer preflight =
        site.strict.send("OPTIONS", "/translate", "text/plain", "", "Origin", Site.FRIEND);
    assertThat(preflight.status()).isEqualTo(200);
    assertThat(preflight.header("Access-Control-Allow-Origin")).isEqualTo(Site.FRIEND);
    site.strict.post("/translate", asking("Hallo"), "Origin", Site.FRIEND).ok();
    site.strict.get("/api/models", "Origin", Site.FRIEND).refused(403, "another origin");
  }

  @Test
  void everyRouteButTheOpenOnesWantsTheKey() throws Exception {
    for (var path : ApiDescription.INSTANCE.root().get("paths").properties()) {
      for (var operation : path.getValue().properties()) {
        Client.Answer answer =
            site.strict.send(
                operation.getKey().toUpperCase(Locale.ROOT),
                filled(path.getKey()),
                "application/json",
                "");
        if (operation.getValue().has("security")) {
          assertThat(answer.status()).isEqualTo(statusOfGet(path.getKey()));
        } else {
          answer.refused(path.getKey().startsWith("/api/") ? 401 : 400, "get an API key");
        }
      }
    }
    site.strict
        .post("/translate", HELLO, "Authorization", "Bearer open")
        .refused(403, "Invalid API key");
    site.strict.post("/translate", HELLO, KEY).ok();
    for (String route : List.of("corrections", "corrections/remove")) {
      site.strict
          .post("/api/models/de-en/" + route, Map.of("source", "a", "target", "b"), KEY)
          .refused(403, "read-only");
    }
  }

  private static int statusOfGet(String path) {
    return path.startsWith("/download_file/") ? 404 : 200;
  }

  private static String filled(String path) {
    return path.replace("{model}", "de-en").replaceAll("\\{\\w+}", "1");
  }

  @Test
  void noGetChangesAnything() throws Exception {
    Map<Path, String> before = SmallModel.contents(site.folder.resolve("de-en"));
    int jobs = site.open.get("/api/jobs").ok().size();

    for (var path : ApiDescription.INSTANCE.root().get("paths").properties()) {
      Client.Answer answer =
          site.open.get(filled(path.getKey()) + "?q=a&s=b&source=de&target=en&saveAs=x&use=sgd");
      assertThat(answer.status())
          .as(path.getKey())
          .isEqualTo(path.getValue().has("get") ? statusOfGet(path.getKey()) : 405);
    }

    assertThat(SmallModel.contents(site.folder.resolve("de-en"))).isEqualTo(before);
    assertThat(site.open.get("/api/jobs").ok()).hasSize(jobs);
  }

  @Test
  void whatIsTooLargeGets413() throws Exception {
    site.strict.post("/translate", asking(List.of("a", "b", "c"))).ok();
    site.strict
        .post("/translate", asking(List.of("a", "b", "c", "d")))
        .refused(413, "request (4) exceeds batch limit (3)");
    site.strict
        .post("/translate", asking("a".repeat(9001)))
        .refused(413, "request (9001) exceeds text limit (9000)");
    try (Client.Raw raw =
        site.strict
        .new Raw("POST /translate HTTP/1.1", "Host: localhost", "Content-Length: 20001")) {
      assertThat(raw.line()).as("the answer before any of the body").contains("413");
    }
  }

  @Test
  void aFullQueueGets429() throws Exception {
    Callable<Client.Answer> request =
        () -> site.strict.post("/translate", asking("Wo ist heute das Brot? ".repeat(100)));
    ExecutorService callers = Executors.newFixedThreadPool(3);
    try {
      Client.Answer refused =
          Running.await(
              "a refusal",
              () -> {
                Client.Answer found = null;
                for (Future<Client.Answer> answer :
                    callers.invokeAll(List.of(request, request, request))) {
                  found = answer.get().status() == 200 ? found : answer.get();
                }
                return found;
              });
      refused.refused(429, "Slowdown");
      assertThat(refused.header("Retry-After")).isEqualTo("1");
      request.call().ok();
    } finally {
      callers.shutdown();
    }
  }

  @Test
  void aRequestThatRunsOutOfTimeGets503AndAStoppedServerFreesItsPort() throws Exception {
    site.shell.type("serve --background --port 0 --timeout 1");
    Client hasty = site.shell.awaitServer();
    try (Client.Raw raw =
        hasty.new Raw("POST /translate HTTP/1.1", "Host: localhost", "Content-Length: 10")) {
      assertThat(raw.line()).contains("503");
    }

    site.shell.type("serve --background --port " + hasty.base.getPort());
    assertThat(site.shell.awaitLine("coppice: ")).contains("cannot listen", "--port");
    site.shell.type("serve --stop --port " + hasty.base.getPort());
    assertThat(site.shell.awaitLine("Stopped ")).isEqualTo(hasty.base.toString());
    assertThatThrownBy(() -> hasty.new Raw("GET / HTTP/1.1").close())
        .isInstanceOf(IOException.class);
    site.open.get("/health").ok();
  }

  @Test
  void anAcknowledgedCorrectionSurvivesAKillAndAnOrderlyEndFinishesItsRequests() throws Exception {
    Coppice coppice = Coppice.in(site.folder).env("COPPICE_API_KEY", "");
    coppice.launcher(Path.of("cp")).run("-R", "de-en", "killed").succeeded();
    try (Running killed =
        new Running(
            coppice.command("serve", "--model", "killed", "--port", 0, "--framework", "equinox"))) {
      Client server = killed.awaitServer();
      assertThat(server.translate("Wo sind die Quitten?")).contains("Quitten");
      server
          .post(
              "/api/models/killed/corrections",
              Map.of("source", "Wir brauchen die Quitten.", "target", "We need the quinces."))
          .ok();
    }

    try (Running again =
        new Running(coppice.command("serve", "--model", "killed", "--port", 0, "--timeout", 170))) {
      Client server = again.awaitServer();
      assertThat(server.translate("Wo sind die Quitten?")).contains("quinces");

      String body = "source=Danke.&target=Cheers.";
      try (Client.Raw running =
          server
          .new Raw(
              "POST /api/models/killed/corrections HTTP/1.1",
              "Host: localhost",
              "Expect: 100-continue",
              "Content-Type: application/x-www-form-urlencoded",
              "Content-Length: " + body.length())) {
        assertThat(running.line()).contains("100");
        again.process.toHandle().destroy();
        Running.await("the shutdown to begin", () -> server.get("/health").status() == 503);
        running.write(body);
        assertThat(running.rest()).contains("200 OK", "\"added\":1");
      }
      assertThat(again.process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    }
  }
}
