package org.coppice.osgi.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** A real Karaf, which opens no port and knows no repository but folders, driven at its console. */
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
    String script =
        """
        feature:repo-add mvn:org.coppice/coppice-features/%s/xml/features
        feature:install coppice-translate coppice-shell
        coppice:translate --model "%s" --input input
        coppice:plugins learner
        feature:install coppice coppice-uima
        coppice:plugins learner
        system:shutdown -f
        """
            .formatted(System.getProperty("coppice.version"), model.folder());

    Outcome console =
        Coppice.in(karaf)
            .launcher(karaf.resolve("bin/karaf"))
            .env("JAVA_HOME", System.getProperty("java.home"))
            .env("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.home=" + folder)
            .input(script)
            .run();

    assertThat(console.out()).contains(model.english() + "\n");
    assertThat(console.out() + console.err()).contains("there is no kind or service 'learner'");
    assertThat(console.out()).contains("org.coppice.learner.sgd");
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
