package org.coppice.osgi.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.header.Attrs;
import aQute.bnd.osgi.Domain;
import aQute.bnd.version.Version;
import aQute.bnd.version.VersionRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.coppice.test.Coppice;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The import ranges start at the versions that the POM has put in {@code target/oldest}. */
class OldestLibrariesIT {
  private final List<Path> oldest = jars("itests/osgi/target/oldest", ".*");
  private final List<Path> ours = jars("features/target/repository", "org\\.coppice\\..*");

  OldestLibrariesIT() throws IOException {}

  @Test
  void everyImportOfALibraryStartsAtItsOldestVersion() throws IOException {
    Set<Path> imported = new HashSet<>();
    for (Path library : oldest) {
      Domain offered = Domain.domain(library.toFile());
      Version version = new Version(offered.getBundleVersion());
      for (Path bundle : ours) {
        for (Map.Entry<String, Attrs> wanted :
            Domain.domain(bundle.toFile()).getImportPackage().entrySet()) {
          if (offered.getExportPackage().containsKey(wanted.getKey())) {
            // ICU gives its packages no version.
            String range =
                wanted.getValue().get("version", wanted.getValue().get("bundle-version"));
            assertThat(range).as("%s in %s", wanted.getKey(), bundle).isNotNull();
            assertThat(release(new VersionRange(range).getLow()))
                .as("%s in %s", wanted.getKey(), bundle)
                .isEqualTo(release(version));
            imported.add(library);
          }
        }
      }
    }
    assertThat(oldest)
        .filteredOn(library -> !imported.contains(library))
        .allMatch(library -> library.endsWith("jackson-annotations.jar"));
  }

  @Test
  void theOldestVersionsHaveAllThatTheBundlesCall() throws IOException {
    List<JarFile> libraries = new ArrayList<>();
    try {
      for (Path library : oldest) {
        libraries.add(new JarFile(library.toFile()));
      }
      Linkage linkage = new Linkage(libraries);
      assertThat(ours).isNotEmpty();
      for (Path bundle : ours) {
        assertThat(linkage.missingFor(bundle)).as(bundle.toString()).isEmpty();
      }
    } finally {
      for (JarFile library : libraries) {
        library.close();
      }
    }
  }

  @Test
  void coppiceTrainsAndTranslatesADocumentWithThem(@TempDir Path folder) throws IOException {
    SmallModel model = SmallModel.get();
    Path home = folder.resolve("home");
    for (Path jar : jars("distribution/target/coppice", ".*")) {
      Path name = Coppice.home().relativize(jar);
      Path older = oldest.get(0).resolveSibling(jar.getFileName());
      if (!name.startsWith("models") && !name.startsWith("repository")) {
        Files.createDirectories(home.resolve(name).getParent());
        Files.copy(Files.exists(older) ? older : jar, home.resolve(name));
      }
    }
    Files.copy(
        Coppice.home().resolve("coppice"),
        home.resolve("coppice"),
        StandardCopyOption.COPY_ATTRIBUTES);
    Files.createDirectory(home.resolve("deploy"));
    Files.writeString(folder.resolve("de.json"), "{\"a\": \"" + model.german() + "\"}");
    Files.writeString(folder.resolve("de.yaml"), "a: " + model.german() + "\n");
    String script =
        """
        train --source '%1$s/de' --target '%1$s/en' --source-lang de --target-lang en --model m --until lm
        translate --model m --input de.json
        translate --model m --input de.yaml
        """
            .formatted(model.folder().getParent());

    Coppice older = Coppice.in(folder).launcher(home.resolve("coppice"));

    assertThat(older.input(script).run("shell").succeeded().out())
        .contains("\"a\": \"" + model.english(), "a: " + model.english());
  }

  private static String release(Version version) {
    return version.getMajor() + "." + version.getMinor();
  }

  private static List<Path> jars(String folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(SharedData.projectRoot().resolve(folder))) {
      return files.filter(file -> file.getFileName().toString().matches(name + "\\.jar")).toList();
    }
  }
}
