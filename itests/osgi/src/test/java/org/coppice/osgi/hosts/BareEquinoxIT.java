package org.coppice.osgi.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.coppice.osgi.Plugins;
import org.eclipse.osgi.launch.Equinox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.util.tracker.ServiceTracker;

class BareEquinoxIT {
  /** What a host of release 1 asked for, when one bundle held the translator and the trainer. */
  private static final List<String> RELEASE_1 =
      List.of(
          "org.coppice.pipeline",
          "org.coppice.tokenizer",
          "org.coppice.table.lucene",
          "org.coppice.lm",
          "org.coppice.unknown.words",
          "org.coppice.feature.functions",
          "org.coppice.decoder",
          "org.apache.felix.configadmin");

  @TempDir Path folder;

  @Test
  void theBundlesThatTheManualRequiresTranslateWithoutTheTrainer() throws Exception {
    assertThat(translateWith(BndResolution.documented()))
        .doesNotContain("org.coppice.pipeline", "org.coppice.stages");
  }

  @Test
  void theBundlesThatAHostOfRelease1RequiredTranslate() throws Exception {
    String required = "bnd.identity;id=" + String.join(",bnd.identity;id=", RELEASE_1);
    String description = BndResolution.documented() + "-runrequires: " + required + "\n";

    assertThat(translateWith(description)).contains("org.coppice.stages");
  }

  /** Installs what bnd resolves, translates from a configuration file, and names the bundles. */
  private List<String> translateWith(String description) throws Exception {
    String watcher = "-runrequires.files: bnd.identity;id=org.apache.felix.fileinstall\n";
    SmallModel model = SmallModel.get();
    Path load = Files.createDirectory(folder.resolve("load"));
    Plugins.build("consumer", load);
    Files.writeString(load.resolve("org.coppice.translator-de.cfg"), "model = " + model.folder());
    Framework equinox =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                folder.resolve("storage").toString(),
                "felix.fileinstall.dir",
                load.toString(),
                "felix.fileinstall.poll",
                "100"));
    equinox.start();
    try {
      BundleContext context = equinox.getBundleContext();
      List<Bundle> bundles = new ArrayList<>();
      for (URI jar : BndResolution.resolve(description + watcher, folder)) {
        bundles.add(context.installBundle(jar.toString()));
      }
      for (Bundle bundle : bundles) {
        bundle.start();
      }

      assertThat(bundles)
          .map(Bundle::getSymbolicName)
          .noneMatch(name -> name.matches(".*(shell|gogo|picocli|forest|learner|align|tuner).*"));
      ServiceTracker<Object, UnaryOperator<String>> greeting =
          new ServiceTracker<>(context, context.createFilter("(consumer=greeting)"), null);
      greeting.open();
      assertThat(greeting.waitForService(60_000).apply(model.german())).isEqualTo(model.english());
      return bundles.stream().map(Bundle::getSymbolicName).toList();
    } finally {
      equinox.stop();
      equinox.waitForStop(60_000);
    }
  }
}
