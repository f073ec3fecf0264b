package org.coppice.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A bundle's jar.
 *
 * @param imports its header {@code Import-Package}
 */
record Plugin(Path jar, String id, String version, boolean hasActivator, String imports) {
  static Plugin of(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Attributes headers = file.getManifest().getMainAttributes();
      return new Plugin(
          jar,
          headers.getValue("Bundle-SymbolicName").replaceFirst(";.*", "").strip(),
          headers.getValue("Bundle-Version"),
          headers.getValue("Bundle-Activator") != null,
          Objects.requireNonNullElse(headers.getValue("Import-Package"), ""));
    }
  }

  boolean isOurs() {
    return id.startsWith("org.coppice.");
  }

  /** The lowest version of another bundle that an import names. It is hidden from p2 there. */
  Optional<String> lowestVersionOf(Plugin other) {
    return Stream.of(imports.replace("\"", "").split(",", -1))
        .filter(clause -> (clause + ";").contains(";bundle-symbolic-name=" + other.id + ";"))
        .map(clause -> clause.replaceFirst(".*;bundle-version=\\[?([\\d.]+).*", "$1"))
        .findFirst();
  }

  /** Puts the jar in a folder, under the name that the publisher looks for. */
  void copyTo(Path folder) throws IOException {
    Files.copy(jar, folder.resolve(id + "_" + version + ".jar"));
  }

  /** Writes the bundle that Eclipse shows this one's sources from. */
  Plugin writeSources(Path sources, Path folder) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", id + ".source");
    headers.putValue("Bundle-Version", version);
    headers.putValue("Eclipse-SourceBundle", id + ";version=\"" + version + "\";roots:=\".\"");
    Path file = folder.resolve(id + ".source_" + version + ".jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Path source : filesIn(sources)) {
        out.putNextEntry(new JarEntry(sources.relativize(source).toString().replace('\\', '/')));
        Files.copy(source, out);
      }
    }
    return of(file);
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
