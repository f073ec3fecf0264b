package org.coppice.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.coppice.api.corpus.CorpusSource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwinCorporaTest {
  private Project project;

  @BeforeEach
  void start(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void aFolderGivesEachPairOfTwinsOnceInEitherDirection() throws IOException {
    String android = "<resources><string name='a'>%s</string></resources>";
    Map<String, String> files = new TreeMap<>();
    files.put("app/values/strings.xml", android.formatted("Open"));
    files.put("app/values-de/strings.xml", android.formatted("Öffnen"));
    files.put("app/values-fr/strings.xml", android.formatted("Ouvrir"));
    files.put("docs/en/a/b.md", "# One\n\n**A** or [b](c)\n\n# Two\n\nLost\n\nhere\n");
    files.put("docs/de/a/b.md", "# Eins\n\n[B](c) oder **a**\n\n# Zwei\n\nVerloren\n");
    files.put(
        "film.en.srt",
        "1\n00:00:01,000 --> 00:00:02,000\nYes\n\n2\n00:00:03,000 --> 00:00:04,000\nNo\n");
    files.put("film.de.srt", "1\n00:00:03,000 --> 00:00:04,000\nNein\n");
    files.put("i18n/en.json", "{\"a\": \"Save\", \"n\": \"{n, plural, other {# cats}}\"}");
    files.put("i18n/en-GB.json", "{\"a\": \"Keep\"}");
    files.put("i18n/de-DE.json", "{\"n\": \"{n, plural, other {# Katzen}}\", \"a\": \"Sichern\"}");
    files.put("package.json", "{\"name\": \"app\"}");
    for (Map.Entry<String, String> file : files.entrySet()) {
      project.write(file.getKey(), file.getValue());
    }
    assertThat(project.formats().read(project.folder(), "en", "de"))
        .containsExactly(
            "Open=Öffnen",
            "One=Eins",
            "<g1>A</g1> or <g2>b</g2>=<g2>B</g2> oder <g1>a</g1>",
            "No=Nein",
            "Save=Sichern",
            "{n} cats={n} Katzen");
    assertThat(project.formats().counts).containsEntry("unaligned", 4L);
    assertThat(project.formats().read(project.folder(), "de", "en"))
        .hasSize(6)
        .contains("Öffnen=Open", "Sichern=Save");
    assertThat(project.formats().read(project.folder().resolve("app"), "fr", "de"))
        .containsExactly("Ouvrir=Öffnen");
    assertThat(project.formats().read(project.folder().resolve("i18n/de-DE.json")))
        .contains("Save=Sichern");
    assertThatThrownBy(() -> project.formats().read(project.folder().resolve("package.json")))
        .hasMessageContaining("found no twin");
  }

  @Test
  void twoNamedFilesArePairedByKeyAndNotByLine() throws IOException {
    Path source = project.write("a.yml", "a: One\nb: Two\n");
    Path target = project.write("b.yml", "b: Zwei\na: Eins\n");
    assertThat(project.formats().read(new CorpusSource(source, target, null, null, null)))
        .containsExactly("One=Eins", "Two=Zwei");
  }

  @Test
  void noReaderFollowsALink() throws IOException {
    List<String> requests = new CopyOnWriteArrayList<>();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
    try {
      String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
      String doctype =
          "<!DOCTYPE ROOT SYSTEM '@' [<!ENTITY e SYSTEM '@'><!ENTITY % p SYSTEM '@'>%p;]>";
      Map<String, String> files =
          Map.of(
              "a.xml",
                  doctype.replace("ROOT", "resources")
                      + "<resources><string name='a'>Hi &e;</string></resources>",
              "a.ts",
                  doctype.replace("ROOT", "TS")
                      + "<TS><context><message><source>Hi &e;</source></message></context></TS>",
              "a.html",
                  "<!DOCTYPE html SYSTEM '@'><link rel=its-rules href='@'><script src='@'></script>Hi <img src='@'>",
              "a.md", "Hi ![](@) <@>",
              "a.json", "{\"$schema\": \"@\", \"$ref\": \"@\", \"a\": \"Hi\"}",
              "a.yml", "a: Hi\nb: !include @\nc: !!java.net.URL ['@']\n",
              "a.vtt",
                  "WEBVTT\n\nSTYLE\n::cue { background: url(@) }\n\n00:01.000 --> 00:02.000\nHi\n");
      for (Map.Entry<String, String> file : files.entrySet()) {
        assertThat(project.fill(file.getKey(), file.getValue().replace("@", url))).contains("«Hi");
      }
      URI.create(url + "control").toURL().openStream().close();
      assertThat(requests).containsExactly("/control");
    } finally {
      server.stop(0);
    }
  }
}
