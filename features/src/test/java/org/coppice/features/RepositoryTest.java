package org.coppice.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepositoryTest {
  @TempDir Path folder;

  @Test
  void indexesEveryBundleByARelativeAddress() throws Exception {
    write("org.coppice.api", "org.apache.felix.scr");
    assertThat(folder.resolve("out/index.xml"))
        .content()
        .contains("\"org/coppice/org.coppice.api/1.2/org.coppice.api-1.2.jar\"")
        .contains("\"runtime/org.apache.felix.scr.jar\"");
  }

  @Test
  void failsTheBuildForABundleInNoFeature() {
    assertThatThrownBy(() -> write("org.coppice.api", "org.coppice.forgotten"))
        .hasMessageContaining("org.coppice.forgotten is in no feature");
  }

  @Test
  void failsTheBuildForAFeatureWhoseBundleIsMissing() {
    assertThatThrownBy(() -> write("org.apache.felix.scr")).hasMessageContaining("org.coppice.api");
  }

  private void write(String... bundles) throws Exception {
    Path jars = Files.createDirectory(folder.resolve("jars"));
    for (String name : bundles) {
      String headers =
          "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.2.0\n"
              + ("Bundle-SymbolicName: " + name + "\n");
      Manifest manifest =
          new Manifest(new ByteArrayInputStream(headers.getBytes(StandardCharsets.UTF_8)));
      new JarOutputStream(Files.newOutputStream(jars.resolve(name + ".jar")), manifest).close();
    }
    Path features =
        Files.writeString(
            folder.resolve("features.xml"), "<bundle>mvn:org.coppice/org.coppice.api/1.2</bundle>");
    Repository.write("1.2", features, folder.resolve("out"), List.of(jars));
  }
}
