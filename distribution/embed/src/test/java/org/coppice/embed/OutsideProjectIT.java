package org.coppice.embed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.Maven;
import org.coppice.test.Outcome;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project that has one dependency, and knows nothing of the checkout. */
class OutsideProjectIT {
  private static final String VERSION = System.getProperty("coppice.version");
  private static final Path ROOT = SharedData.projectRoot();

  @Test
  void trainsAndTranslatesInTwoInstancesAndLeavesNothingBehind(@TempDir Path temporary)
      throws IOException {
    Path folder = temporary.resolve("my project");
    for (String file : List.of("pom.xml", "src/main/java/Outside.java")) {
      copy("distribution/embed/src/test/resources/project/" + file, folder.resolve(file));
    }
    Sample sample = Sample.writeTo(folder);
    Maven maven = new Maven(folder);
    install(".", "coppice", maven);
    install("bundles", "coppice-bundles", maven);
    install("bundles/api", "org.coppice.api", maven);
    install("distribution/embed", "coppice-embed", maven);

    maven
        .run(
            "compile",
            "org.apache.maven.plugins:maven-dependency-plugin:build-classpath",
            "-Dmdep.outputFile=classpath",
            "-Dcoppice.version=" + VERSION)
        .succeeded();
    String libraries = Files.readString(folder.resolve("classpath"));
    Outcome program =
        Coppice.in(folder)
            .launcher(Path.of(System.getProperty("java.home"), "bin", "java"))
            .run(
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp, 100%")),
                "-cp",
                "target/classes" + File.pathSeparator + libraries,
                "Outside");

    assertThat(libraries.split(File.pathSeparator, -1))
        .as("the library, the API and the framework")
        .hasSize(3);
    assertThat(program.err()).doesNotContain("Unmapping is not supported");
    assertThat(program.succeeded().lines())
        .containsExactly(
            sample.english().get(0),
            sample.english().get(1),
            "de en",
            "files []",
            "threads []",
            "properties []");
  }

  /** What {@code mvn install} would do for one module. */
  private static void install(String module, String artifact, Maven maven) throws IOException {
    Path folder = maven.repository().resolve("org/coppice/" + artifact + "/" + VERSION);
    String name = artifact + "-" + VERSION;
    copy(module + "/pom.xml", folder.resolve(name + ".pom"));
    if (Files.isDirectory(ROOT.resolve(module + "/src"))) {
      copy(module + "/target/" + name + ".jar", folder.resolve(name + ".jar"));
    }
  }

  private static void copy(String from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(ROOT.resolve(from), to);
  }
}
