package org.coppice.osgi.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import org.coppice.test.Coppice;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real Karaf, which stays on loopback and knows no repository but folders, driven at its console.
 */
@EnabledForJreRange(
    max = JRE.JAVA_23,
    disabledReason = "Karaf 4.4 needs the security manager's API")
class KarafIT {
  private static final Path ROOT = SharedData.projectRoot();

  @TempDir Path folder;

  @Test
  void installsTheFeaturesFromFilesAndRunsACommand() throws Exception {
    SmallModel model = SmallModel.get();
    Path karaf = unpack();
    Files.writeString(karaf.resolve("input"), model.german() + "\n");
    // These are all the features of release 1, by their names.
    String script =
        """
        feature:repo-add mvn:org.coppice/coppice-features/%s/xml/features
        feature:install coppice-translate coppice-shell
        coppice:translate --model "%s" --input input
        m = coppice:open "%2$s"
        echo sets: ($m sets)
        $m weights initial
        coppice:plugins learner
        feature:install coppice-core coppice-train coppice-learners coppice-hiero coppice-ghkm \
        coppice-shake-and-bake coppice-interop coppice coppice-uima coppice-web
        coppice:plugins learner
        bundle:status org.apache.felix.http.jetty12
        coppice:serve --background --port 0
        coppice:serve --stop
        system:shutdown -f
        """
            .formatted(System.getProperty("coppice.version"), model.folder());

    String console = converse(karaf, script);

    assertThat(console).contains(model.english() + "\n");
    assertThat(console).contains("sets: ", "weights initial, with 0 sparse features");
    assertThat(console).contains("there is no kind or service 'learner'");
    assertThat(console).contains("org.coppice.learner.sgd");
    assertThat(console).containsSubsequence("Resolved", "Serving on http://127.0.0.1:", "Stopped");
  }

  /** The console opens before its commands are there, so the script waits until they are. */
  private String converse(Path karaf, String script) throws Exception {
    Path log = karaf.resolve("console.log");
    Process process =
        Coppice.in(karaf)
            .launcher(karaf.resolve("bin/karaf"))
            .env("JAVA_HOME", System.getProperty("java.home"))
            .env(
                "JAVA_OPTS",
                "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dorg.apache.felix.http.host=127.0.0.1"
                    + " -Duser.home="
                    + folder)
            .command()
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      try (Writer keys = process.outputWriter(StandardCharsets.UTF_8)) {
        for (int i = 0; i < 1000 && !isReady(log); i++) {
          keys.write("feature:repo-list; bundle:status 0\n");
          keys.flush();
          Thread.sleep(250);
        }
        keys.write(script);
      }
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("Karaf has ended").isTrue();
      return Files.readString(log);
    } finally {
      process.destroyForcibly();
    }
  }

  private static boolean isReady(Path log) throws IOException {
    String text = Files.readString(log, StandardCharsets.ISO_8859_1);
    return text.contains("mvn:org.apache.karaf.features/") && text.contains("Active");
  }

  private Path unpack() throws IOException {
    Path archive = ROOT.resolve("itests/osgi/target/apache-karaf.tar.gz");
    Coppice.in(folder)
        .launcher(Path.of("tar"))
        .run("-xzf", archive, "--strip-components=1")
        .succeeded();
    Path etc = folder.resolve("etc");
    Path features = etc.resolve("org.apache.karaf.features.cfg");
    // These two boot features are the ones that listen on ports.
    Files.writeString(
        features, Files.readString(features).replaceAll(" *(ssh|management)/.*\n", ""));
    Files.writeString(
        etc.resolve("custom.properties"),
        "\nkaraf.shutdown.port = -1\nkaraf.delay.console = true\n",
        StandardOpenOption.APPEND);
    Files.writeString(
        etc.resolve("org.ops4j.pax.url.mvn.cfg"),
        """
        org.ops4j.pax.url.mvn.useFallbackRepositories = false
        org.ops4j.pax.url.mvn.localRepository = ${karaf.data}/m2
        org.ops4j.pax.url.mvn.defaultRepositories = ${karaf.home.uri}system@id=system
        org.ops4j.pax.url.mvn.repositories = %s@id=coppice@snapshots@checksum=ignore
        """
            .formatted(ROOT.resolve("features/target/repository").toUri()));
    return folder;
  }
}
