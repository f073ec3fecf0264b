package org.coppice.features;

import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.repository.XMLResourceGenerator;
import aQute.bnd.osgi.resource.ResourceBuilder;
import aQute.bnd.version.MavenVersion;
import aQute.bnd.version.Version;
import aQute.libg.cryptography.SHA256;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.osgi.resource.Resource;

/**
 * Writes one folder that is both a Maven repository with the features and their bundles, for Karaf,
 * and an OSGi repository with an {@code index.xml}, for bnd and Eclipse. The index also lists what
 * Karaf has of its own, such as Configuration Admin and the frameworks, so that it needs no other.
 */
public final class Repository {
  /** Karaf has its own console, so no feature holds ours. */
  private static final String CONSOLE = "org.coppice.console";

  private Repository() {}

  /** Takes the version, the features file, the folder to write, and the folders of bundles. */
  public static void main(String[] arguments) throws Exception {
    List<Path> folders = Stream.of(arguments).skip(3).map(Path::of).toList();
    write(arguments[0], Path.of(arguments[1]), Path.of(arguments[2]), folders);
  }

  static void write(String version, Path features, Path repository, List<Path> folders)
      throws Exception {
    Map<String, Path> jars = jarsByArtifact(folders);
    List<File> indexed = new ArrayList<>();
    for (Coordinates bundle : Coordinates.ofBundles(features)) {
      Path jar = jars.remove(bundle.artifact());
      if (jar == null || !hasVersion(jar, bundle.version())) {
        throw new IllegalStateException("features.xml names " + bundle + ", which is not built");
      }
      indexed.add(copy(jar, bundle.file(repository, ".jar")));
    }
    for (Map.Entry<String, Path> rest : jars.entrySet()) {
      if (rest.getKey().startsWith("org.coppice.") && !rest.getKey().equals(CONSOLE)) {
        throw new IllegalStateException(
            rest.getKey() + " is in no feature; add it to features.xml");
      }
      indexed.add(copy(rest.getValue(), repository.resolve("runtime/" + rest.getKey() + ".jar")));
    }
    Coordinates descriptor = new Coordinates("org.coppice", "coppice-features", version);
    copy(features, descriptor.file(repository, "-features.xml"));
    XMLResourceGenerator index = new XMLResourceGenerator().name("Coppice").indent(2);
    for (File jar : indexed) {
      index.resource(describe(jar, repository));
    }
    index.save(repository.resolve("index.xml").toFile());
  }

  /** Bnd's own indexer splits a multi-release jar into parts that only bnd's resolver can join. */
  private static Resource describe(File jar, Path repository) throws Exception {
    ResourceBuilder resource = new ResourceBuilder();
    resource.addManifest(Domain.domain(jar));
    resource.addContentCapability(
        repository.toUri().relativize(jar.toPath().toUri()),
        SHA256.digest(jar).asHex(),
        jar.length(),
        "application/vnd.osgi.bundle");
    return resource.build();
  }

  private static Map<String, Path> jarsByArtifact(List<Path> folders) throws IOException {
    Map<String, Path> jars = new TreeMap<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.walk(folder)) {
        files
            .filter(file -> file.toString().endsWith(".jar"))
            .forEach(jar -> jars.put(jar.getFileName().toString().replaceAll("\\.jar$", ""), jar));
      }
    }
    return jars;
  }

  private static boolean hasVersion(Path jar, String mavenVersion) throws IOException {
    Version built = Version.parseVersion(Domain.domain(jar.toFile()).getBundleVersion());
    Version named = MavenVersion.parseMavenString(mavenVersion).getOSGiVersion();
    return built.getWithoutQualifier().equals(named.getWithoutQualifier());
  }

  private static File copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    return Files.copy(from, to).toFile();
  }
}
