package org.coppice.translator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Opens translators, and has the idle ones follow their folders and services too. */
@Component
public final class FolderTranslators implements Translators {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long TIDY_MILLIS = 500;

  private final Models models;
  private final Services services;
  private final Catalogue catalogue;
  private final Set<SwappingTranslator> open = ConcurrentHashMap.newKeySet();
  private final Timer timer = new Timer("coppice-translators", true);

  /** Translators over these services. */
  @Activate
  public FolderTranslators(
      @Reference Models models, @Reference Services services, @Reference Catalogue catalogue) {
    this.models = models;
    this.services = services;
    this.catalogue = catalogue;
    TimerTask tidy =
        new TimerTask() {
          @Override
          public void run() {
            open.forEach(SwappingTranslator::tidy);
          }
        };
    timer.schedule(tidy, TIDY_MILLIS, TIDY_MILLIS);
  }

  @Override
  public OpenTranslator open(Path model, Settings settings) throws IOException {
    var translator = new SwappingTranslator(this::newest, model, settings, PATIENCE, open::remove);
    open.add(translator);
    return translator;
  }

  private ModelVersion newest(Path folder, Settings settings) throws IOException {
    while (true) {
      ModelSnapshot model = models.open(folder);
      try {
        return ModelVersion.open(model, settings, services, catalogue);
      } catch (IOException | UncheckedIOException | CoppiceException e) {
        // A writer may have published, and removed these parts, since the manifest was read.
        if (model.isLatest()) {
          throw e;
        }
      }
    }
  }

  /** Stops following changes while idle. Each translator's opener closes it. */
  @Deactivate
  public void stop() {
    timer.cancel();
  }
}
