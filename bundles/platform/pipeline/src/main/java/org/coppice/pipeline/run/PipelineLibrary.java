package org.coppice.pipeline.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.core.io.LineReader;
import org.coppice.model.folder.FolderEntries;
import org.jspecify.annotations.Nullable;

/**
 * The pipelines that have names: the YAML files of the installation's folder, and for hosts that
 * have none, the copies inside this bundle.
 */
record PipelineLibrary(@Nullable Path folder, List<String> builtIn) {
  static final String EXTENSION = ".yaml";
  static final String RESOURCES = "/pipelines/";

  List<String> names() {
    Set<String> names = new TreeSet<>(builtIn);
    try {
      for (Path file : folder == null ? List.<Path>of() : FolderEntries.children(folder)) {
        if (file.toString().endsWith(EXTENSION)) {
          names.add(stem(file.getFileName().toString()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(names);
  }

  Pipeline named(String name) throws IOException {
    List<String> names = names();
    if (!names.contains(name)) {
      throw new UsageException(
          "there is no pipeline named '%s'; choose from %s, or name a YAML file"
              .formatted(name, String.join(", ", names)));
    }
    String file = name + EXTENSION;
    try (InputStream in =
        folder != null && Files.exists(folder.resolve(file))
            ? Files.newInputStream(folder.resolve(file))
            : Objects.requireNonNull(PipelineLibrary.class.getResourceAsStream(RESOURCES + file))) {
      return PipelineFile.read(name, file, LineReader.of(in, file, null));
    }
  }

  static Pipeline read(Path file) throws IOException {
    try (LineReader lines = LineReader.open(file)) {
      return PipelineFile.read(stem(file.getFileName().toString()), file.toString(), lines);
    }
  }

  static String stem(String path) {
    return path.substring(path.lastIndexOf('/') + 1).replaceFirst("\\.ya?ml$", "");
  }
}
