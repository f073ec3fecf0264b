package org.coppice.e2e;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.coppice.e2e.faulty.Faulty;
import org.coppice.test.SharedData;

/** Plug-in jars for the deploy folder. */
final class Jars {
  private Jars() {}

  /** The example learner, as its own Maven project built it. */
  static Path exampleLearner() {
    return SharedData.projectRoot()
        .resolve("distribution/examples/learner/target/clipped-learner.jar");
  }

  /** Writes {@link org.coppice.e2e.gated.GatedStore} as a bundle, with the name {@code gated}. */
  static void gatedStore(Path file) throws IOException {
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="gated" init="1">
          <implementation class="org.coppice.e2e.gated.GatedStore"/>
          <property name="name" value="gated"/>
          <service><provide interface="org.coppice.api.grammar.RuleStore"/></service>
          <reference name="lucene" interface="org.coppice.api.grammar.RuleStore"
            target="(name=lucene)" parameter="0"/>
        </scr:component>
        """;
    bundle(
        file,
        "Import-Package: org.coppice.api,org.coppice.api.grammar\nService-Component: gated.xml\n",
        Map.of("gated.xml", component));
    addClasses(file, "gated");
  }

  /** Writes a bundle with the classes of {@link Faulty}, and these of its components. */
  static void faulty(Path file, String imports, String... components) throws IOException {
    bundle(
        file,
        "Import-Package: " + imports.replace(",", ",\n ") + "\nService-Component: components.xml",
        Map.of("components.xml", "<components>" + String.join("", components) + "</components>"));
    addClasses(file, "faulty");
  }

  /** The description of a component that is a class nested in {@link Faulty}. */
  static String component(Class<?> kind, String name, String nested) {
    return """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s.%2$s">
          <property name="name" value="%2$s"/>
          <service><provide interface="%1$s"/></service>
          <implementation class="%3$s$%4$s"/>
        </scr:component>
        """
        .formatted(kind.getName(), name, Faulty.class.getName(), nested);
  }

  private static void addClasses(Path file, String subpackage) throws IOException {
    String name = "org/coppice/e2e/" + subpackage;
    Path classes = SharedData.projectRoot().resolve("itests/e2e/target/test-classes/" + name);
    try (var jar = java.nio.file.FileSystems.newFileSystem(file);
        Stream<Path> files = Files.list(classes)) {
      for (Path type : files.toList()) {
        Files.copy(
            type,
            Files.createDirectories(jar.getPath(name)).resolve(type.getFileName().toString()));
      }
    }
  }

  /** A bundle named after its file, with further headers and text entries. */
  static void bundle(Path file, String headers, Map<String, String> entries) throws IOException {
    String name = file.getFileName().toString().replace(".jar", "");
    jar(file, "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n" + headers, entries);
  }

  static void jar(Path file, String headers, Map<String, String> entries) throws IOException {
    byte[] text = ("Manifest-Version: 1.0\n" + headers + "\n").getBytes(StandardCharsets.UTF_8);
    Manifest manifest = new Manifest(new ByteArrayInputStream(text));
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
  }
}
