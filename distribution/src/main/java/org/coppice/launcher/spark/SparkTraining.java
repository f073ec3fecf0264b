package org.coppice.launcher.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.cluster.engine.Engine;
import org.coppice.launcher.EmbeddedFramework;
import org.coppice.launcher.Installation;
import org.coppice.launcher.Main;
import org.coppice.launcher.ProcessFolder;
import org.osgi.framework.BundleException;

/**
 * Runs {@code train} in a framework that can reach Spark, with files from Hadoop's file systems.
 */
public final class SparkTraining implements java.util.function.ToIntFunction<List<String>> {
  @Override
  public int applyAsInt(List<String> words) {
    try {
      Installation installation = Installation.locate();
      Path folder = ProcessFolder.create();
      String name = Main.frameworkName(words);
      EmbeddedFramework framework =
          ExecutorFramework.start(name, installation, folder, words.contains("--verbose"));
      framework.register(
          Engine.Connector.class,
          (master, warnings) -> {
            ExecutorFramework.useHere(framework, folder);
            return new SparkEngine(
                SparkContexts.connect(master, warnings), name, installation, folder);
          });
      RemoteFiles files = new RemoteFiles(Files.createDirectory(folder.resolve("remote")));
      int code = framework.run(files.localise(words));
      if (code == 0) {
        files
            .publishModel()
            .ifPresent(place -> System.err.println("The model was moved to " + place));
      }
      return code;
    } catch (IOException | BundleException e) {
      return Main.fail(String.valueOf(e.getMessage()), e, words);
    }
  }
}
