package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/**
 * One server, started by the command of the example for systemd, and reached through that for
 * nginx.
 */
@ExtendWith(Site.Shared.class)
class ServerOperationIT {
  private static final Path EXAMPLES = SharedData.projectRoot().resolve("docs/examples");
  private static final String[] FULL = {"Authorization", "Bearer full-key"};
  private static final String[] GUEST = {"Authorization", "Bearer guest-key"};
  private static final Map<String, String> LANGUAGES = Map.of("source", "de", "target", "en");

  @TempDir static Path folder;
  private static String unit;
  private static Running coppice;
  private static Client server;

  @BeforeAll
  static void startAsSystemdWould(Site site) throws Exception {
    Coppice.in(site.folder)
        .launcher(Path.of("cp"))
        .run("-R", "de-en", folder.resolve("de-en"))
        .succeeded();
    unit =
        Files.readString(EXAMPLES.resolve("coppice.service"))
            .replace(
                "/opt/coppice",
                Files.createSymbolicLink(folder.resolve("opt"), Coppice.home()).toString());
    String command =
        setting("ExecStart").replaceAll("/var/(lib|log)/coppice", ".").replace("5000", "0")
            + " --max-file 2000 --timeout 170";
    coppice =
        new Running(
            Coppice.in(folder)
                .env("COPPICE_API_KEY", "full-key")
                .env("COPPICE_READ_ONLY_KEY", "guest-key")
                .env("TMPDIR", Files.createDirectory(folder.resolve("tmp")))
                .command(Stream.of(command.split(" +", -1)).skip(1).toArray()));
    server = coppice.awaitServer();
  }

  private static String setting(String key) {
    return unit.replace("\\\n", " ")
        .lines()
        .filter(line -> line.startsWith(key + "="))
        .findFirst()
        .orElseThrow()
        .substring(key.length() + 1);
  }

  @AfterAll
  static void itEndsWithTheStatusThatTheUnitExpects() throws Exception {
    try (Running running = coppice) {
      running.process.toHandle().destroy();
      assertThat(running.process.waitFor(3, TimeUnit.MINUTES)).isTrue();
      Files.delete(folder.resolve("opt"));
      assertThat(running.process.exitValue()).hasToString(setting("SuccessExitStatus"));
    }
  }

  @Test
  void systemdFindsNoFaultInTheUnit() throws IOException {
    Path file = Files.writeString(folder.resolve("coppice.service"), unit);

    Outcome verified =
        Coppice.in(folder)
            .launcher(Tools.onPath("systemd-analyze"))
            .run("verify", file)
            .succeeded();

    assertThat(verified.out() + verified.err()).doesNotContain("coppice.service");
  }

  @Test
  void aReadOnlyKeyTranslatesButNeitherCorrectsNorTrains() throws Exception {
    Map<String, String> pair = Map.of("q", "Servus!", "s", "Hi!", "source", "de", "target", "en");

    server.post("/translate", pair, GUEST).ok();
    for (String route :
        List.of(
            "/suggest",
            "/api/models/de-en/corrections",
            "/api/models/de-en/learn",
            "/api/jobs/1/cancel")) {
      server.post(route, pair, GUEST).refused(403, "not correct or train");
    }
    server.post("/suggest", pair, FULL).ok();
  }

  @Test
  void theLogAndTheMetricsCountRequestsAndHoldNoTextOrKey() throws Exception {
    server.send("POST", "/detect?q=Geheimnis&api_key=guest-key", "text/plain", "").ok();
    server.get("/api/models/Geheimnis/rules", FULL).refused(404, "no model");
    server.get("/Geheimnis").refused(404, "Not Found");
    Client.Answer file =
        server.upload("/translate_file", "Geheimnis.txt", "Geheimnis", LANGUAGES, FULL);
    server.download(file);
    String token = file.body().get("translatedFileUrl").asText().replaceAll(".*/|\\.G.*", "");

    String metrics = server.get("/metrics", GUEST).response().body();
    String log = Files.readString(folder.resolve("access.log"));

    assertThat(log)
        .containsPattern(
            "client=127.0.0.1 key=read-only method=POST route=/detect status=200 in=0 out=\\d+ seconds=")
        .contains(
            "key=full method=GET route=/api/models/{model}/rules status=404",
            "route=none status=404");
    assertThat(metrics)
        .contains(
            "coppice_http_requests_total{route=\"/detect\",method=\"POST\",status=\"200\"} 1\n")
        .containsPattern("coppice_translations_total\\{model=\"de-en\",origin=\"machine\"} [1-9]");
    assertThat(log + metrics).doesNotContain("Geheimnis", "-key", token);
  }

  @Test
  void anUploadHasALimitAndIsGoneWhenItsRequestEnds() throws Exception {
    server
        .upload("/translate_file", "a.txt", "a".repeat(2001), LANGUAGES, GUEST)
        .refused(413, "request (2001) exceeds file size limit (2000)");
    server.upload("/translate_file", "upload.txt", "Ja.", LANGUAGES, GUEST).ok();
    server
        .upload("/translate_file", "upload.po", "msgid \"", LANGUAGES, GUEST)
        .refused(400, "upload.po");

    try (Stream<Path> files = Files.walk(folder.resolve("tmp"))) {
      assertThat(files.map(Path::toString))
          .hasSizeGreaterThan(1)
          .noneMatch(name -> name.contains("upload") || name.contains("coppice-request"));
    }
  }

  @Test
  void everyAddressIsBelowTheBasePath() throws Exception {
    assertThat(server.base.getPath()).isEqualTo("/mt");
    assertThat(server.get("").header("Location")).isEqualTo("/mt/");
    assertThat(server.get("/").response().body()).contains("app.js");
    new Client(server.base.resolve("/mtx")).get("/health").refused(404, "start with /mt/");
  }

  @Test
  void theWorkbenchAndDownloadsWorkThroughNginx() throws Exception {
    Path program = Tools.onPath("nginx");
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    String configuration =
        """
        daemon off; master_process off; pid nginx.pid; events {}
        http {
          access_log off; client_body_temp_path t1; proxy_temp_path t2;
          fastcgi_temp_path t3; uwsgi_temp_path t4; scgi_temp_path t5;
          server { listen 127.0.0.1:%d;
        %s} }
        """
            .formatted(
                port,
                Files.readString(EXAMPLES.resolve("nginx.conf"))
                    .replace(":5000", ":" + server.base.getPort()));
    Path file = Files.writeString(folder.resolve("nginx.conf"), configuration);
    try (Running nginx =
        new Running(
            new ProcessBuilder(
                program.toString(),
                "-p",
                folder.toString(),
                "-e",
                "stderr",
                "-c",
                file.toString()))) {
      // It writes this file once it listens.
      Running.await(
          "nginx", () -> Files.exists(folder.resolve("nginx.pid")) || !nginx.process.isAlive());
      assertThat(nginx.process.isAlive()).isTrue();
      Client proxy = new Client(URI.create("http://127.0.0.1:" + port + "/mt"));

      assertThat(proxy.get("/app.js").status()).isEqualTo(200);
      proxy.get("/api/models", FULL[0], FULL[1], "Origin", "http://127.0.0.1:" + port).ok();
      assertThat(
              proxy
                  .download(
                      proxy.upload(
                          "/translate_file",
                          "a.txt",
                          "Hast du die Soße umgerührt?",
                          LANGUAGES,
                          GUEST))
                  .response()
                  .body())
          .isEqualTo("Did you stir the sauce?");
    }
  }
}
