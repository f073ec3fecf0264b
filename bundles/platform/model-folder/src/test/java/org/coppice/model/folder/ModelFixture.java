package org.coppice.model.folder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.ModelView;
import org.coppice.registry.FakeRegistry;

/** A model folder over a fake registry. */
public class ModelFixture {
  public final FakeRegistry registry = new FakeRegistry();
  public final ModelFolders models = new ModelFolders(registry, registry);
  public final Path folder;
  public final Path model;

  public ModelFixture(Path folder) {
    this.folder = folder;
    this.model = folder.resolve("model");
  }

  public Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  /** The text of an artefact of the published model. */
  public String published(String artefact) throws IOException {
    try (ModelSnapshot snapshot = models.open(model)) {
      return read(snapshot, artefact);
    }
  }

  /** Every path under the model folder, with its bytes. */
  public Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(model)) {
      for (Path path : paths.toList()) {
        contents.put(
            path,
            Files.isDirectory(path) ? "" : Files.readString(path, StandardCharsets.ISO_8859_1));
      }
    }
    return contents;
  }

  public static void write(ModelEditor editor, String artefact, String text) throws IOException {
    Files.writeString(editor.create(Artefact.named(artefact)).resolve("text"), text);
  }

  public static String read(ModelView view, String artefact) throws IOException {
    return Files.readString(view.folder(artefact).resolve("text"));
  }

  public static void eventually(BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      Thread.sleep(2);
    }
  }
}
