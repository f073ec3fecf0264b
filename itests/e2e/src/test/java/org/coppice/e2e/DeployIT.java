package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.coppice.test.Coppice;
import org.coppice.test.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeployIT {
  @TempDir Path folder;
  private Path deploy;
  private Coppice coppice;

  @BeforeEach
  void makeADeployFolder() throws IOException {
    deploy = Files.createDirectory(folder.resolve("my plug-ins, größe"));
    coppice = Coppice.in(folder).env("COPPICE_DEPLOY", deploy);
  }

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void aOneShotCommandSeesPluginsAndExplainsThoseThatCannotStart(String framework)
      throws IOException {
    Files.copy(Jars.exampleLearner(), deploy.resolve("clipped.jar"));
    Files.writeString(deploy.resolve("com.example.learner.ClippedLearner.cfg"), "rate = 0.25");
    Jars.bundle(deploy.resolve("lacking.jar"), "Import-Package: com.example.absent", Map.of());
    Jars.bundle(
        deploy.resolve("later.jar"), "Import-Package: org.coppice.api;version=\"[7,8)\"", Map.of());
    Jars.bundle(
        deploy.resolve("java.jar"),
        "Require-Capability: osgi.ee;filter:=\"(version=99)\"",
        Map.of());
    Jars.jar(deploy.resolve("plain.jar"), "", Map.of());
    Files.writeString(deploy.resolve("torn.jar"), "PK");

    Outcome plugins =
        coppice.run("plugins", "clipped", "--json", "--framework", framework).succeeded();

    JsonNode learner = new ObjectMapper().readTree(plugins.out()).get(0);
    assertThat(learner.get("kind").asText()).isEqualTo("learner");
    assertThat(learner.get("bundle").asText()).isEqualTo("clipped-learner");
    assertThat(learner.get("version").asText()).isEqualTo("1.0.0");
    assertThat(learner.at("/settings/0/key").asText()).isEqualTo("rate");
    assertThat(learner.at("/settings/0/value").asText()).isEqualTo("0.25");
    assertThat(plugins.err())
        .hasLineCount(5)
        .contains("lacking.jar cannot start: it needs the package com.example.absent (no bundle")
        .contains("the package org.coppice.api 7.0.0 or later, below 8.0.0 (here it is 1.")
        .contains("java.jar cannot start: it needs Java 99 or later (this is Java ")
        .contains("plain.jar is not an OSGi bundle")
        .contains("torn.jar cannot be read as a jar");
  }

  @ParameterizedTest
  @ValueSource(strings = {"felix", "equinox"})
  void verboseShowsWhyAComponentFailed(String framework) throws IOException {
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="broken">
          <property name="name" value="broken"/>
          <service><provide interface="org.coppice.api.command.Subcommand"/></service>
          <implementation class="com.example.Forgotten"/>
        </scr:component>
        """;
    Jars.bundle(
        deploy.resolve("broken.jar"),
        "Import-Package: org.coppice.api.command\nService-Component: broken.xml",
        Map.of("broken.xml", component));

    Outcome outcome = coppice.run("broken", "--verbose", "--framework", framework);

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).contains("broken failed to start", "com.example.Forgotten");
  }

  @Test
  void aRunningShellFollowsTheFolder() throws Exception {
    Process shell = coppice.command("shell").redirectErrorStream(true).start();
    try (Writer keys = shell.outputWriter(StandardCharsets.UTF_8);
        BufferedReader screen = shell.inputReader(StandardCharsets.UTF_8)) {
      assertThat(listsClipped(keys, screen)).isFalse();
      Path jar = Files.copy(Jars.exampleLearner(), deploy.resolve("clipped.jar"));
      await(true, keys, screen);
      Files.delete(jar);
      await(false, keys, screen);
    } finally {
      shell.destroy();
    }
  }

  private static void await(boolean listed, Writer keys, BufferedReader screen) throws Exception {
    for (int tries = 0; listsClipped(keys, screen) != listed; tries++) {
      assertThat(tries).as("tries until the learner is listed: " + listed).isLessThan(300);
      Thread.sleep(200);
    }
  }

  private static boolean listsClipped(Writer keys, BufferedReader screen) throws IOException {
    keys.write("plugins learner\necho done\n");
    keys.flush();
    List<String> lines = screen.lines().takeWhile(line -> !line.equals("done")).toList();
    assertThat(lines).anyMatch(line -> line.startsWith("  sgd "));
    return lines.stream().anyMatch(line -> line.startsWith("  clipped "));
  }
}
