package org.coppice.osgi.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.resource.ResourceUtils;
import biz.aQute.resolve.Bndrun;
import biz.aQute.resolve.RunResolution;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.coppice.test.SharedData;

/** Has bnd resolve a run description against the built repository. */
final class BndResolution {
  private static final Path ROOT = SharedData.projectRoot();

  private BndResolution() {}

  /** The run description that the manual shows. */
  static String documented() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/embedding.md"));
    int start = page.indexOf("-standalone:");
    return page.substring(start, page.indexOf("```", start));
  }

  /** Where the bundles of a run are, without its framework. */
  static List<URI> resolve(String description, Path folder) throws Exception {
    String repository = ROOT.resolve("features/target/repository").toUri().toString();
    Path file =
        Files.writeString(
            folder.resolve("coppice.bndrun"),
            description.replace("file:///path/to/repository/", repository));
    try (Bndrun run = Bndrun.createBndrun(null, file.toFile())) {
      RunResolution resolution = run.resolve();
      assertThat(resolution.isOK()).as(() -> resolution.report(false)).isTrue();
      return resolution.getOrderedResources().stream()
          .map(resource -> ResourceUtils.getURI(resource).orElseThrow())
          .toList();
    }
  }
}
