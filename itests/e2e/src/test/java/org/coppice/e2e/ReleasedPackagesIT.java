package org.coppice.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.header.Attrs;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares each exported package with release 1's, by bnd's rules of semantic versioning. */
class ReleasedPackagesIT {
  @ParameterizedTest
  @ValueSource(strings = {"api", "core", "generation/signs", "front/shell", "front/uima"})
  void nothingBreaksAndWhatGrewHasAHigherVersion(String module) throws Exception {
    try (Jar today = built(module);
        Jar released = released(module)) {
      assertThat(faults(today, released)).isEmpty();
    }
  }

  /**
   * A decoder, a forest generator or a sign grammar must implement a provider type of one of these,
   * so bnd gave such a plug-in the import range [1.0,1.1).
   */
  @ParameterizedTest
  @ValueSource(strings = {"model", "learn", "generation"})
  void packagesThatPlugInsProvideKeepTheirMinorVersion(String name) throws Exception {
    try (Jar api = built("api")) {
      Attrs export =
          Domain.domain(api.getManifest()).getExportPackage().get("org.coppice.api." + name);
      assertThat(export.getVersion()).startsWith("1.0.");
    }
  }

  @Test
  void aClassThatIsGoneIsABreakAndANewOneNeedsAVersion() throws Exception {
    try (Jar whole = released("api");
        Jar reduced = released("api")) {
      reduced.remove("org/coppice/api/metric/Significance.class");
      assertThat(faults(reduced, whole))
          .singleElement()
          .asString()
          .contains("breaks", "Significance");
      assertThat(faults(whole, reduced)).containsExactly("org.coppice.api.metric needs 1.1.0");
    }
  }

  private static List<String> faults(Jar newer, Jar older) throws Exception {
    List<String> faults = new ArrayList<>();
    try (Processor reporter = new Processor()) {
      for (Baseline.Info info :
          new Baseline(reporter, new DiffPluginImpl()).baseline(newer, older, null)) {
        if (breaks(info.packageDiff)) {
          collectBreaks(info.packageDiff, "breaks:", faults);
        } else if (info.mismatch) {
          faults.add(info.packageName + " needs " + info.suggestedVersion);
        }
      }
    }
    return faults;
  }

  private static boolean breaks(Diff diff) {
    return diff.getDelta() == Delta.MAJOR || diff.getDelta() == Delta.REMOVED;
  }

  private static void collectBreaks(Diff diff, String parents, List<String> faults) {
    String path = parents + " " + diff.getName();
    List<? extends Diff> causes =
        diff.getChildren().stream().filter(ReleasedPackagesIT::breaks).toList();
    if (diff.getDelta() == Delta.REMOVED || causes.isEmpty()) {
      faults.add(path);
    } else {
      causes.forEach(cause -> collectBreaks(cause, path, faults));
    }
  }

  private static String symbolicName(String module) {
    return "org.coppice." + module.substring(module.indexOf('/') + 1);
  }

  private static Jar released(String module) throws Exception {
    return new Jar(
        ReleasedModelsIT.RELEASE.resolve("bundles/" + symbolicName(module) + ".jar").toFile());
  }

  private static Jar built(String module) throws Exception {
    String name = symbolicName(module) + "-" + System.getProperty("coppice.version") + ".jar";
    File jar = SharedData.projectRoot().resolve("bundles/" + module + "/target/" + name).toFile();
    return new Jar(jar);
  }
}
