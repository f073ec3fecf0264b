package org.coppice.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.coppice.test.Coppice;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class SiteIT {
  private static final Path MODULE = SharedData.projectRoot().resolve("features/eclipse");
  private static final Path SITE = MODULE.resolveSibling("target/p2");
  private static final String FEATURES = "//unit/@id[contains(., '.feature.group')]";
  private static final String LAST_LEVEL = "Active Start Level = 6";

  @TempDir Path folder;

  @Test
  void theDirectorInstallsItIntoAnEmptyEquinoxWhoseConsoleThenTranslates() throws Exception {
    Path equinox = folder.resolve("my equinox");
    P2 p2 = new P2(MODULE.resolve("target/p2"), folder);
    install(p2, emptyProduct(p2), List.of("empty"), equinox);
    assertThat(equinox.resolve("plugins").toFile().list()).hasSize(6);

    install(p2, SITE, select("coppice.target", FEATURES), equinox);

    List<String> german = sample("de", 120, equinox);
    List<String> english = sample("en", 120, equinox);
    Files.writeString(equinox.resolve("input"), german.get(0) + "\n");
    String console =
        converse(
            p2,
            equinox,
            """
            coppice:train --source train.de --target train.en --model m --until lm
            coppice:translate --model m --input input
            ss
            close
            y
            """);
    assertThat(console).contains(english.get(0) + "\n");
    assertThat(console.lines().filter(line -> line.matches("\\d+\\s+[A-Z<].*")))
        .noneMatch(line -> line.contains("INSTALLED"))
        .anyMatch(line -> line.matches(".*ACTIVE\\s+org.coppice.web_.*"))
        .anyMatch(line -> line.matches(".*RESOLVED\\s+org.apache.felix.http.jetty12_.*"));
  }

  @Test
  void everyFeatureIsInACategoryAndInTheTargetDefinition() throws Exception {
    List<String> features = select("content.xml", FEATURES);
    String categories = "//unit[properties/property/@name='org.eclipse.equinox.p2.type.category']";

    assertThat(features).contains("org.coppice.translate.feature.feature.group");
    assertThat(select("coppice.target", FEATURES)).containsExactlyInAnyOrderElementsOf(features);
    assertThat(select("content.xml", categories + "/requires/required/@name"))
        .containsExactlyInAnyOrderElementsOf(features);
    assertThat(select("content.xml", categories + "/@id"))
        .hasSize(Category.values().length)
        .allMatch(id -> id.startsWith("org.coppice."));
    assertThat(select("content.xml", "//required[@name='com.ibm.icu']/@range")).contains("72.1.0");
  }

  @Test
  void everyBundleOfOursHasItsSources() throws IOException {
    int bundles = 0;
    for (Path jar : Plugin.filesIn(SITE.resolve("plugins"))) {
      Plugin plugin = Plugin.of(jar);
      if (plugin.isOurs() && !plugin.id().endsWith(".source")) {
        Path sources = jar.resolveSibling(plugin.id() + ".source_" + plugin.version() + ".jar");
        try (JarFile classes = new JarFile(jar.toFile());
            JarFile texts = new JarFile(sources.toFile())) {
          assertThat(texts.stream().map(Object::toString))
              .filteredOn(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
              .isNotEmpty()
              .allMatch(name -> classes.getEntry(name.replace(".java", ".class")) != null);
        }
        bundles++;
      }
    }
    assertThat(bundles).isGreaterThan(40);
  }

  private Path emptyProduct(P2 p2) throws Exception {
    Path plugins = Files.createDirectories(folder.resolve("host/plugins"));
    for (Path jar :
        List.of(
            p2.bundles().resolve("org.eclipse.osgi.jar"),
            p2.bundles().resolve("org.eclipse.equinox.simpleconfigurator.jar"),
            MODULE.resolve("target/console/org.eclipse.equinox.console.jar"),
            MODULE.resolve("target/console/org.apache.felix.gogo.shell.jar"),
            Coppice.home().resolve("bundles/shell/org.apache.felix.gogo.runtime.jar"),
            Coppice.home().resolve("bundles/shell/org.apache.felix.gogo.command.jar"))) {
      Plugin.of(jar).copyTo(plugins);
    }
    Path repository = folder.resolve("repository");
    String address = P2.address(repository);
    p2.run(
        "publisher.FeaturesAndBundlesPublisher",
        List.of("-metadataRepository", address, "-artifactRepository", address),
        List.of("-source", folder.resolve("host"), "-publishArtifacts"));
    p2.run(
        "publisher.ProductPublisher",
        List.of("-metadataRepository", address, "-artifactRepository", address, "-append"),
        List.of("-productFile", MODULE.resolve("src/test/resources/empty.product")),
        List.of("-flavor", "tooling", "-configs", "gtk.linux.x86_64"));
    return repository;
  }

  private static void install(P2 p2, Path repository, List<String> units, Path equinox)
      throws Exception {
    p2.run(
        "director",
        List.of("-repository", P2.address(repository), "-installIU", String.join(",", units)),
        List.of("-destination", equinox, "-bundlepool", equinox, "-profile", "empty"),
        List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64"));
  }

  /** The console opens before the last bundle has started, so the script waits for that. */
  private String converse(P2 p2, Path equinox, String script) throws Exception {
    List<String> command = p2.launch(equinox, equinox.resolve("configuration"));
    command.add("-console");
    Path log = folder.resolve("console");
    Process process =
        new ProcessBuilder(command)
            .directory(equinox.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try (Writer keys = process.outputWriter(StandardCharsets.UTF_8)) {
      for (int i = 0; !read(log).contains(LAST_LEVEL); i++) {
        assertThat(i < 480 && process.isAlive()).as("starting:%n%s", read(log)).isTrue();
        keys.write("sl\n");
        keys.flush();
        Thread.sleep(250);
      }
      keys.write(script);
      keys.close();
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the end:%n%s", read(log)).isTrue();
      return read(log);
    } finally {
      process.destroyForcibly();
    }
  }

  private static String read(Path log) throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  private static List<String> sample(String language, int size, Path to) throws IOException {
    String name = "train." + language;
    List<String> lines = Files.readAllLines(Coppice.home().resolve("samples/demo").resolve(name));
    Files.write(to.resolve(name), lines.subList(0, size));
    return lines;
  }

  private static List<String> select(String file, String path) throws XPathExpressionException {
    InputSource xml = new InputSource(SITE.resolve(file).toUri().toString());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, xml, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getNodeValue())
        .toList();
  }
}
