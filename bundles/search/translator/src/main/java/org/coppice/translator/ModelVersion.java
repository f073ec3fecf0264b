package org.coppice.translator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.translate.Engine;
import org.coppice.api.translate.Match;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translators;
import org.coppice.core.plural.BranchTranslation;
import org.coppice.core.text.Tokens;
import org.coppice.model.folder.Defaults;
import org.coppice.registry.MissingServiceException;
import org.coppice.registry.UnavailableServiceException;

/** One version of a model with its engines bound. It is closed when its last user lets go. */
final class ModelVersion {
  private final ModelSnapshot model;
  private final Catalogue catalogue;
  private final List<Lease<Engine>> engines = new ArrayList<>();
  private final List<Engine.Session> sessions = new ArrayList<>();
  private final AtomicInteger users = new AtomicInteger(1);

  private ModelVersion(ModelSnapshot model, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.model = model;
  }

  /** Binds a snapshot, which it takes over. The caller is the first user. */
  static ModelVersion open(
      ModelSnapshot model, Settings settings, Services services, Catalogue catalogue)
      throws IOException {
    ModelVersion version = new ModelVersion(model, catalogue);
    boolean bound = false;
    try {
      version.bind(settings, services);
      bound = true;
      return version;
    } catch (MissingServiceException | UnavailableServiceException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      if (!(e instanceof CoppiceException) && !version.isCurrent()) {
        // This is how the code of a bundle fails once the bundle has been removed.
        throw new MissingServiceException(
            Engine.class,
            "",
            "a service was replaced while the model was opened (" + e + "); try again");
      }
      version.blamePlugin(e);
      throw e;
    } finally {
      if (!bound) {
        version.release();
      }
    }
  }

  private void bind(Settings given, Services services) throws IOException {
    Map<Class<?>, List<String>> readers = new LinkedHashMap<>();
    BiConsumer<Class<?>, List<String>> add =
        (kind, names) -> readers.computeIfAbsent(kind, unused -> new ArrayList<>()).addAll(names);
    List<Settings> settings = new ArrayList<>();
    for (Artefact artefact : Defaults.engines(model)) {
      Lease<Engine> engine = services.lease(Engine.class, artefact.service());
      engines.add(engine);
      Settings own =
          catalogue.effective(Engine.class, artefact.service(), artefact.settings().with(given));
      settings.add(own);
      add.accept(Engine.class, List.of(artefact.service()));
      engine.get().services(model, own).forEach(add);
    }
    Map<String, String> checked = new TreeMap<>(given.values());
    checked.remove(Translators.TOKENIZED);
    catalogue.check(readers, Settings.of(checked));
    for (int i = 0; i < engines.size(); i++) {
      sessions.add(engines.get(i).get().open(model, settings.get(i)));
    }
  }

  TextTraits text() {
    return model.text();
  }

  List<Translation> translate(Request request) {
    return BranchTranslation.of(
        request,
        TextTraits.named(text().sourceLanguage()),
        TextTraits.named(text().targetLanguage()),
        this::translatePlain);
  }

  private List<Translation> translatePlain(Request request) {
    List<Translation> translations = List.of(Translation.of(""));
    if (Tokens.split(request.text()).isEmpty()) {
      return translations;
    }
    for (Engine.Session session : sessions) {
      translations = session.translate(request);
      if (translations.get(0).problems().isEmpty()) {
        break;
      }
    }
    return translations;
  }

  /** Throws a failure anew under the name of the plug-in that it came from, if it came from one. */
  void blamePlugin(Throwable failure) {
    String message =
        failure instanceof CoppiceException
            ? String.valueOf(failure.getMessage())
            : failure.toString();
    String attributed = catalogue.attribute(message, failure);
    if (!attributed.equals(message) && !(failure instanceof CancellationException)) {
      throw failure instanceof UsageException
          ? new UsageException(attributed)
          : new CoppiceException(attributed, failure);
    }
  }

  List<String> warnings() {
    return sessions.stream().flatMap(session -> session.warnings().stream()).toList();
  }

  /** A text's sentences, as the first engine finds them that has a way of its own. */
  Optional<List<String>> sentences(String text) {
    return sessions.stream().flatMap(session -> session.sentences(text).stream()).findFirst();
  }

  /** The matches of the first engine that has any. */
  List<Match> matches(Request request) {
    if (Tokens.split(request.text()).isEmpty()) {
      return List.of();
    }
    return sessions.stream()
        .map(session -> session.matches(request))
        .filter(matches -> !matches.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Names any damaged file, which explains a failed request better than its own exception. */
  void verify() {
    try {
      model.verify();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isLatest() {
    return model.isLatest();
  }

  /** Whether all its services are still the ones in force. */
  boolean isCurrent() {
    return model.isCurrent()
        && engines.stream().allMatch(Lease::isCurrent)
        && sessions.stream().allMatch(Engine.Session::isCurrent);
  }

  /** Joins the users, unless it is closed already. */
  boolean retain() {
    return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
  }

  void release() {
    if (users.decrementAndGet() == 0) {
      try (model) {
        sessions.forEach(Engine.Session::close);
      } catch (IOException | RuntimeException | LinkageError e) {
        // The request that happens to be last has its answer, and must not fail for this.
        System.getLogger(ModelVersion.class.getName())
            .log(System.Logger.Level.WARNING, "an old model did not close cleanly", e);
      } finally {
        engines.forEach(Lease::close);
      }
    }
  }
}
