package org.coppice.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out the features and the bundles of the OSGi repository, and has p2 publish them. */
public final class Site {
  private Site() {}

  /** Takes the root of the source tree, and the address that the site will have. */
  public static void main(String[] arguments) throws Exception {
    Path root = Path.of(arguments[0]).toRealPath();
    Path repository = root.resolve("features/target/repository");
    Path target = root.resolve("features/eclipse/target");
    Path staged = target.resolve("staged");
    Path plugins = Files.createDirectories(staged.resolve("plugins"));

    List<Feature> features =
        new ArrayList<>(
            KarafFeatures.read(root.resolve("features/target/classes/features.xml"), repository));
    List<Plugin> sources = new ArrayList<>();
    for (Path jar : Plugin.filesIn(repository)) {
      if (jar.toString().endsWith(".jar") && !jar.endsWith("runtime/felix.jar")) {
        Plugin plugin = Plugin.of(jar);
        plugin.copyTo(plugins);
        if (plugin.isOurs()) {
          sources.add(plugin.writeSources(sourcesOf(plugin, root), plugins));
        }
      }
    }
    String version = sources.get(0).version();
    features.add(
        new Feature(Feature.SOURCES, "The sources of every bundle", List.of(), sources, List.of()));
    for (Feature feature : features) {
      feature.write(staged.resolve("features/" + feature.id() + "_" + version), version);
    }

    Path site = root.resolve("features/target/p2");
    publish(new P2(target.resolve("p2"), staged.resolve("work")), staged, site, features, version);
    Files.writeString(site.resolve("coppice.target"), targetDefinition(features, arguments[1]));
    for (String name : List.of("LICENSE", "NOTICE")) {
      Files.copy(root.resolve(name), site.resolve(name));
    }
  }

  private static Path sourcesOf(Plugin plugin, Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve("bundles"), 3)) {
      for (Path pom : files.filter(file -> file.endsWith("pom.xml")).toList()) {
        // A dependency's artifact id stands further in.
        if (Files.readAllLines(pom).contains("  <artifactId>" + plugin.id() + "</artifactId>")) {
          return Objects.requireNonNull(pom.getParent()).resolve("src/main/java");
        }
      }
    }
    throw new IOException("no module under bundles makes " + plugin.id());
  }

  private static void publish(P2 p2, Path staged, Path site, List<Feature> features, String version)
      throws IOException, InterruptedException {
    StringBuilder xml = new StringBuilder("<site>\n");
    for (Feature feature : features) {
      xml.append(
          "<feature id=\"%s\" version=\"%s\"><category name=\"%s\"/></feature>\n"
              .formatted(feature.id(), version, Category.of(feature)));
    }
    for (Category category : Category.values()) {
      xml.append("<category-def name=\"%s\" label=\"%s\"/>\n".formatted(category, category.label));
    }
    Files.writeString(staged.resolve("site.xml"), xml.append("</site>\n"));
    p2.run(
        "publisher.UpdateSitePublisher",
        List.of("-source", staged, "-publishArtifacts", "-addJREIU"),
        List.of("-categoryQualifier", "org.coppice"),
        List.of("-metadataRepository", P2.address(site), "-metadataRepositoryName", "Coppice"),
        List.of("-artifactRepository", P2.address(site), "-artifactRepositoryName", "Coppice"));
  }

  private static String targetDefinition(List<Feature> features, String address) {
    String units =
        Stream.concat(
                Stream.of("org.eclipse.osgi"),
                features.stream().map(feature -> feature.id() + ".feature.group"))
            .map("      <unit id=\"%s\" version=\"0.0.0\"/>\n"::formatted)
            .collect(Collectors.joining());
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <?pde version="3.8"?>
        <target name="Coppice">
          <locations>
            <location type="InstallableUnit" includeMode="planner" includeAllPlatforms="false" includeConfigurePhase="false" includeSource="true">
              <repository location="%s"/>
        %s    </location>
          </locations>
        </target>
        """
        .formatted(escape(address), units);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
