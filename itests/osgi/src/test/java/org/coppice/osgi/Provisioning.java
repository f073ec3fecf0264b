package org.coppice.osgi;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.test.SharedData;
import org.ops4j.pax.exam.Option;

/** What Pax Exam puts in its framework: the bundles of the built repository, without a shell. */
public final class Provisioning {
  private static final Pattern UNWANTED =
      Pattern.compile(
          "gogo|jline|console|shell|commands|fileinstall|web|http|fileupload|^(felix|equinox)\\.jar");

  private Provisioning() {}

  /** The options. It runs outside the framework. */
  public static Option[] options() throws Exception {
    Path root = SharedData.projectRoot();
    Path target = Files.createDirectories(root.resolve("itests/osgi/target"));
    Path folder = Files.createTempDirectory(target, "exam-");
    for (String name : List.of("consumer", "steady", "faulty")) {
      Plugins.build(name, folder);
    }
    List<Option> options = new ArrayList<>();
    options.add(junitBundles());
    options.add(frameworkProperty("test.root").value(root.toString()));
    options.add(frameworkProperty("test.folder").value(folder.toString()));
    try (Stream<Path> files = Files.walk(root.resolve("features/target/repository"))) {
      files
          .filter(file -> file.toString().endsWith(".jar"))
          .filter(jar -> !UNWANTED.matcher(jar.getFileName().toString()).find())
          .sorted()
          .forEach(jar -> options.add(bundle(jar.toUri().toString())));
    }
    return options.toArray(Option[]::new);
  }
}
