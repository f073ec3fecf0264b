package org.coppice.model.folder;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.Folders;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of a model folder. Only {@link #publish} changes what readers see.
 *
 * <p>Work that is not yet published lies under {@value #WORK}: a journal entry for each finished
 * stage, the running stage's checkpoints, and scratch files.
 */
public final class ModelWriter implements Closeable {
  static final String WORK = ".work";

  private final Path model;
  private final PartStore store;
  private final WriterLock lock;
  private final boolean madeFolder;
  private final Map<String, FinishedStage> journal = new HashMap<>();
  private @Nullable Manifest published;
  private boolean manifestIsDamaged;

  private ModelWriter(PartStore store, WriterLock lock, boolean madeFolder) {
    this.model = store.model();
    this.store = store;
    this.lock = lock;
    this.madeFolder = madeFolder;
  }

  static ModelWriter open(PartStore store, Set<Path> locked) throws IOException {
    Path model = store.model();
    boolean isNew = !Files.exists(model);
    if (!isNew && !Files.isDirectory(model)) {
      throw new CoppiceException(model + ": this is a file; name a folder for the model");
    }
    if (Files.exists(model.resolve(Manifest.FILE))
        && !Files.exists(model.resolve(PartStore.PARTS))
        && !Files.exists(model.resolve(WriterLock.FILE))) {
      throw new CoppiceException(
          model + ": holds a " + Manifest.FILE + " but no model; name another folder");
    }
    Files.createDirectories(model);
    ModelWriter writer = new ModelWriter(store, WriterLock.take(model, locked), isNew);
    try {
      writer.load();
      return writer;
    } catch (IOException | RuntimeException e) {
      writer.lock.close();
      throw e;
    }
  }

  private void load() throws IOException {
    try {
      published = Files.exists(model.resolve(Manifest.FILE)) ? Manifest.read(model) : null;
    } catch (SealedJson.TooNewException e) {
      throw e;
    } catch (CoppiceException e) {
      manifestIsDamaged = true;
    }
    for (Path entry : FolderEntries.children(work("journal"))) {
      try {
        FinishedStage stage = SealedJson.read(entry, ManifestJson::stage);
        journal.put(stage.key(), stage);
      } catch (CoppiceException damaged) {
        Folders.delete(entry);
      }
    }
    sweep();
  }

  public PartStore store() {
    return store;
  }

  /** The model that the folder holds, if it holds a readable one. */
  public Optional<Manifest> published() {
    return Optional.ofNullable(published);
  }

  /** The model that the folder holds; otherwise the error says why there is none. */
  public Manifest requirePublished() throws IOException {
    return published == null ? Manifest.read(model) : published;
  }

  /** The output that an earlier run, finished or not, made under this key. */
  public Optional<FinishedStage> finished(String key) {
    return Optional.ofNullable(journal.get(key))
        .or(() -> publishedStages().filter(stage -> stage.key().equals(key)).findFirst());
  }

  /** Keeps a stage's output for a later run, should this one not finish. */
  public void remember(FinishedStage stage) throws IOException {
    Path entry = Files.createDirectories(work("journal")).resolve(stage.key() + ".json");
    SealedJson.write(entry, ManifestJson.of(stage));
    journal.put(stage.key(), stage);
  }

  /** Drops what {@link #remember} kept. */
  public void forget(String key) throws IOException {
    journal.remove(key);
    Files.deleteIfExists(work("journal").resolve(key + ".json"));
  }

  /** Where a step's checkpoints lie. The folder may not exist. */
  public Path checkpoints(String key) {
    return work("checkpoints").resolve(key);
  }

  /** A new, empty folder, which goes when the writer is closed. */
  public Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(work("scratch")), "");
  }

  /** Switches readers to a new version, in one rename. */
  public void publish(Manifest manifest) throws IOException {
    manifest.write(model);
    published = manifest;
    manifestIsDamaged = false;
  }

  /** Drops the journal and the checkpoints, once nothing is left to resume. */
  public void clearWork() throws IOException {
    journal.clear();
    Folders.delete(model.resolve(WORK));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      sweep();
      for (Path folder : List.of(work("journal"), work("checkpoints"), model.resolve(WORK))) {
        deleteIfEmpty(folder);
      }
      if (published == null && !manifestIsDamaged && !Files.exists(model.resolve(WORK))) {
        deleteIfEmpty(model.resolve(PartStore.PARTS));
        Files.deleteIfExists(model.resolve(WriterLock.FILE));
        if (madeFolder) {
          deleteIfEmpty(model);
        }
      }
    }
  }

  /** Frees the space of whatever is neither published nor in the journal. */
  private void sweep() throws IOException {
    Folders.delete(work("scratch"));
    for (Path file : FolderEntries.children(model)) {
      if (file.getFileName().toString().startsWith("." + Manifest.FILE + ".")) {
        Files.deleteIfExists(file);
      }
    }
    if (!manifestIsDamaged) {
      List<Part> kept = new ArrayList<>(published == null ? List.of() : published.parts());
      Stream.concat(publishedStages(), journal.values().stream())
          .forEach(stage -> kept.addAll(stage.change().made()));
      store.retain(kept);
    }
  }

  private Stream<FinishedStage> publishedStages() {
    return published().stream().flatMap(manifest -> manifest.stages().stream());
  }

  private Path work(String name) {
    return model.resolve(WORK).resolve(name);
  }

  private static void deleteIfEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder) && FolderEntries.children(folder).isEmpty()) {
      Files.delete(folder);
    }
  }
}
