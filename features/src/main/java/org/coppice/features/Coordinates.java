package org.coppice.features;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** An artifact's place in a Maven repository. */
record Coordinates(String group, String artifact, String version) {
  private static final Pattern BUNDLE = Pattern.compile(">mvn:([^/<]+)/([^/<]+)/([^/<]+)</bundle>");

  /** The bundles that a features file names. */
  static List<Coordinates> ofBundles(Path features) throws IOException {
    return BUNDLE
        .matcher(Files.readString(features))
        .results()
        .map(url -> new Coordinates(url.group(1), url.group(2), url.group(3)))
        .distinct()
        .toList();
  }

  Path file(Path repository, String suffix) {
    Path folder = repository.resolve(group.replace('.', '/')).resolve(artifact).resolve(version);
    return folder.resolve(artifact + "-" + version + suffix);
  }
}
