package org.coppice.gogo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;
import org.coppice.core.artefact.WeightSets;
import org.jspecify.annotations.Nullable;

/** Keeps a model open, and follows changes to its folder and to the services that read it. */
final class LoadedModel {
  private final Host host;
  private final Path folder;
  private final Settings settings;
  private Translators translators;
  private OpenTranslator translator;
  private @Nullable ModelSnapshot snapshot;
  private boolean closed;

  /** Reads something, and keeps nothing that belongs to the snapshot. */
  interface Reading<T> {
    T from(ModelSnapshot snapshot) throws IOException;
  }

  LoadedModel(Host host, Path folder, Settings settings) throws IOException {
    this.host = host;
    this.folder = folder;
    this.settings = settings;
    translators = host.service(Translators.class);
    translator = translators.open(folder, settings);
  }

  Path folder() {
    return folder;
  }

  /** The weight set that it translates with. */
  String weights() {
    return settings.values().getOrDefault("weights", WeightSets.DEFAULT);
  }

  synchronized OpenTranslator translator() throws IOException {
    requireOpen();
    Translators now = host.service(Translators.class);
    if (!now.equals(translators)) {
      OpenTranslator fresh = now.open(folder, settings);
      translator.close();
      translator = fresh;
      translators = now;
    }
    return translator;
  }

  /** Another translator, with these changes to the settings. The caller closes it. */
  synchronized OpenTranslator variant(Settings changes) throws IOException {
    requireOpen();
    return host.service(Translators.class).open(folder, settings.with(changes));
  }

  synchronized <T> T read(Reading<T> reading) throws IOException {
    requireOpen();
    if (snapshot == null || !snapshot.isLatest() || !snapshot.isCurrent()) {
      dropSnapshot();
      snapshot = host.service(Models.class).open(folder);
    }
    return reading.from(snapshot);
  }

  synchronized boolean isClosed() {
    return closed;
  }

  synchronized void close() {
    closed = true;
    translator.close();
    dropSnapshot();
  }

  private void dropSnapshot() {
    try (ModelSnapshot unused = snapshot) {
      snapshot = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  synchronized void requireOpen() {
    if (closed) {
      throw new UsageException("the model " + folder + " is closed; open it again");
    }
  }
}
