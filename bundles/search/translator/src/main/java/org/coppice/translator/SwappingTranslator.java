package org.coppice.translator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.registry.MissingServiceException;
import org.coppice.registry.UnavailableServiceException;
import org.jspecify.annotations.Nullable;

/**
 * Gives each request the newest {@link ModelVersion}. A request takes no lock unless the model or a
 * service has just changed.
 */
final class SwappingTranslator implements OpenTranslator {
  private static final long POLL_MILLIS = 20;

  /** How long a folder that could not be opened again is left alone. */
  private static final Duration RETRY = Duration.ofSeconds(2);

  /** Opens the newest version of a folder. */
  @FunctionalInterface
  interface Opener {
    ModelVersion open(Path model, Settings settings) throws IOException;
  }

  private final Opener opener;
  private final Duration patience;
  private final Consumer<SwappingTranslator> onClose;
  private Path model;
  private Settings settings;
  private final AtomicReference<@Nullable ModelVersion> current = new AtomicReference<>();
  private volatile TextTraits text;
  private volatile long nextRetry = System.nanoTime();
  private volatile boolean closed;

  /** {@code patience} is how long a request waits for a service that has gone. */
  SwappingTranslator(
      Opener opener,
      Path model,
      Settings settings,
      Duration patience,
      Consumer<SwappingTranslator> onClose)
      throws IOException {
    this.opener = opener;
    this.patience = patience;
    this.onClose = onClose;
    this.model = model;
    this.settings = settings;
    ModelVersion first = opener.open(model, settings);
    this.current.set(first);
    this.text = first.text();
  }

  @Override
  public String sourceLanguage() {
    return text.sourceLanguage();
  }

  @Override
  public String targetLanguage() {
    return text.targetLanguage();
  }

  @Override
  public List<Translation> translate(Request request) {
    return ask(version -> version.translate(request));
  }

  @Override
  public List<Match> matches(Request request) {
    return ask(version -> version.matches(request));
  }

  @Override
  public List<String> warnings() {
    return ask(ModelVersion::warnings);
  }

  @Override
  public List<String> sentences(String text) {
    return ask(version -> version.sentences(text))
        .orElseGet(() -> OpenTranslator.super.sentences(text));
  }

  private <T> T ask(Function<ModelVersion, T> question) {
    while (true) {
      ModelVersion version = acquire();
      try {
        return question.apply(version);
      } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
        // A bundle that is removed in mid-request can load no more classes; its successor answers.
        if (version.isCurrent()) {
          if (!(e instanceof CoppiceException) && version.isLatest()) {
            version.verify();
          }
          version.blamePlugin(e);
          throw e;
        }
      } finally {
        version.release();
      }
    }
  }

  @Override
  public synchronized void switchTo(Path newModel, Settings newSettings) throws IOException {
    requireOpen();
    publish(opener.open(newModel, newSettings));
    model = newModel;
    settings = newSettings;
  }

  /** It takes no lock, and so does not wait for a model that is being opened. */
  @Override
  public void close() {
    closed = true;
    publish(null);
    onClose.accept(this);
  }

  /** Takes up changes while no request comes, so that old models and classes are released. */
  void tidy() {
    try {
      refresh();
    } catch (IOException | RuntimeException | LinkageError e) {
      // The next request tries again, and reports the cause to someone who can act on it.
    }
  }

  private ModelVersion acquire() {
    long deadline = System.nanoTime() + patience.toNanos();
    while (true) {
      ModelVersion version = current.get();
      try {
        if (version == null || needsReopening(version)) {
          version = refresh();
        }
        if (version.retain()) {
          return version;
        }
      } catch (MissingServiceException | UnavailableServiceException | LinkageError e) {
        if (System.nanoTime() - deadline > 0) {
          throw new CoppiceException("cannot translate: " + e.getMessage(), e);
        }
        pause();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private boolean needsReopening(ModelVersion version) {
    return !version.isCurrent() || (System.nanoTime() - nextRetry >= 0 && !version.isLatest());
  }

  private synchronized ModelVersion refresh() throws IOException {
    requireOpen();
    ModelVersion old = current.get();
    if (old != null && !needsReopening(old)) {
      return old;
    }
    try {
      ModelVersion fresh = opener.open(model, settings);
      publish(fresh);
      return fresh;
    } catch (IOException | RuntimeException | LinkageError e) {
      if (old == null || !old.isCurrent()) {
        publish(null);
        throw e;
      }
      // The folder's new content is unusable, but the version that is open still works.
      nextRetry = System.nanoTime() + RETRY.toNanos();
      return old;
    }
  }

  private void publish(@Nullable ModelVersion fresh) {
    ModelVersion old = current.getAndSet(fresh);
    if (fresh != null) {
      text = fresh.text();
    }
    if (old != null) {
      old.release();
    }
    if (fresh != null && closed) {
      publish(null);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("the translator of " + model + " is closed");
    }
  }

  private static void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
