package org.coppice.pipeline.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.core.text.Corpora;
import org.coppice.model.folder.ModelWriter;

/** The user's input files. A pipe is copied once, since keys and stages both read it. */
final class InputFiles {
  private final Map<String, List<Path>> files = new HashMap<>();
  private final Map<String, String> digests = new HashMap<>();

  InputFiles(Map<String, List<Path>> given, ModelWriter writer, Services services)
      throws IOException {
    for (Map.Entry<String, List<Path>> entry : given.entrySet()) {
      List<Path> readable = new ArrayList<>();
      Digest digest = new Digest();
      for (Path path : entry.getValue()) {
        Path file = path;
        if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
          file = writer.scratch().resolve(entry.getKey() + "-" + (readable.size() + 1));
          try (InputStream in = Files.newInputStream(path)) {
            Files.copy(in, file);
          }
        }
        readable.add(file);
        digest.addContent(file);
        if (entry.getKey().equals("corpus")) {
          for (Path companion : Corpora.companions(services, file)) {
            digest.add(companion.getFileName()).addContent(companion);
          }
        }
      }
      files.put(entry.getKey(), List.copyOf(readable));
      digests.put(entry.getKey(), digest.hex());
    }
  }

  static void checkExist(Map<String, List<Path>> given) {
    for (Path path : given.values().stream().flatMap(List::stream).toList()) {
      if (!Files.exists(path)) {
        throw new CoppiceException(path + ": no such file; check the path");
      }
      if (!Files.isReadable(path)) {
        throw new CoppiceException(path + ": no permission to read it");
      }
    }
  }

  List<Path> get(String name) {
    return files.getOrDefault(name, List.of());
  }

  String digest(String name) {
    return digests.getOrDefault(name, "");
  }
}
