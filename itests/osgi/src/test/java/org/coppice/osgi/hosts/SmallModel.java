package org.coppice.osgi.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.Coppice;
import org.coppice.test.SharedData;

/** A German-English model that the command line trains once, and a sentence that it knows. */
record SmallModel(Path folder, String german, String english) {
  static SmallModel get() throws IOException {
    Path folder =
        Files.createDirectories(SharedData.projectRoot().resolve("itests/osgi/target/hosts"));
    List<String> german = slice("de", folder);
    List<String> english = slice("en", folder);
    String options = "--source de --target en --source-lang de --target-lang en --until lm";
    Coppice.in(folder).run((Object[]) ("train --model model " + options).split(" ")).succeeded();
    return new SmallModel(folder.resolve("model"), german.get(0), english.get(0));
  }

  private static List<String> slice(String language, Path folder) throws IOException {
    Path demo = Coppice.home().resolve("samples/demo/train." + language);
    List<String> lines = Files.readAllLines(demo).subList(0, 160);
    Files.write(folder.resolve(language), lines);
    return lines;
  }
}
