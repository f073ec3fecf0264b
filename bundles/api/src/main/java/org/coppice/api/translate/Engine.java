package org.coppice.api.translate;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelView;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Service: one way to translate with a model folder. A model lists its engines as the family {@link
 * Artefact#ENGINE}; each line goes to them in turn, until one translates it completely.
 * Thread-safe.
 */
@ConsumerType
public interface Engine {
  /** An engine bound to a model. Many threads may call it at once. */
  @ConsumerType
  interface Session extends AutoCloseable {
    /** The best translations of a line that is not blank: at least one, best first. */
    List<Translation> translate(Request request);

    /** What {@link Translator#sentences} gives, if this engine splits texts in a way of its own. */
    default Optional<List<String>> sentences(String text) {
      return Optional.empty();
    }

    /** What {@link Translator#matches} gives for a line that is not blank, if it has a memory. */
    default List<Match> matches(Request request) {
      return List.of();
    }

    /** What it had to guess when it was opened, such as the columns of a glossary. */
    default List<String> warnings() {
      return List.of();
    }

    /** Whether no service that it leased has been replaced. If one has, it is opened again. */
    default boolean isCurrent() {
      return true;
    }

    /** Called once no request is running. */
    @Override
    default void close() {}
  }

  /** The services, by kind, whose settings a caller may give beside the engine's own. */
  default Map<Class<?>, List<String>> services(ModelView model, Settings settings) {
    return Map.of();
  }

  /**
   * Binds to a model, which stays open for longer than the session.
   *
   * @param settings the caller's, over those of the engine's artefact
   */
  Session open(ModelView model, Settings settings) throws IOException;
}
