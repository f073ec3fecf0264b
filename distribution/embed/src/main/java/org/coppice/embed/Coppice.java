package org.coppice.embed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.Work;
import org.coppice.api.command.Commands;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Corrections;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Translators;

/**
 * Coppice as a library. Thread-safe, and independent of any other instance.
 *
 * <pre>{@code
 * try (Coppice coppice = Coppice.start()) {
 *   Translator translator = coppice.open(Path.of("de-en"));
 *   String english = translator.translate("Wo ist der Bahnhof?");
 * }
 * }</pre>
 *
 * <p>A failure that a user can act on is a {@link CoppiceException}. Warnings go to the {@link
 * System.Logger} {@code org.coppice}, and so does progress, at the level {@code DEBUG}.
 */
public final class Coppice implements AutoCloseable {
  private final Host host;
  private final Plugins plugins;
  private final Log log = new Log();

  /** Weak, as the framework itself holds each translator for as long as it is open. */
  private final Set<OpenTranslator> translators = Collections.newSetFromMap(new WeakHashMap<>());

  private Coppice(Host host) {
    this.host = host;
    this.plugins = new Plugins(host);
  }

  /** Starts an instance, which unpacks its parts into a temporary folder. Keep it for long. */
  public static Coppice start() throws IOException {
    return new Coppice(Host.start());
  }

  /** Opens a model folder. The translator lasts until it, or this instance, is closed. */
  public OpenTranslator open(Path model) throws IOException {
    return open(model, Settings.NONE);
  }

  /** Opens a model with settings such as {@code weights}, {@code beam} and {@code glossary}. */
  public OpenTranslator open(Path model, Settings settings) throws IOException {
    OpenTranslator translator = service(Translators.class).open(model, settings);
    synchronized (translators) {
      if (host.isClosed()) {
        translator.close();
        throw Host.closed();
      }
      translators.add(translator);
    }
    translator.warnings().forEach(log::warn);
    return translator;
  }

  /**
   * Trains a model with the default pipeline, or resumes or updates the one in the folder. The
   * files have a sentence a line, and extensions such as {@code .de} name their languages.
   * Interrupting the thread cancels it. The service {@link org.coppice.api.pipeline.Training} takes
   * other corpora, pipelines and settings.
   */
  public void train(Path model, Path source, Path target) {
    run(List.of("train", "--model=" + model, "--source=" + source, "--target=" + target));
  }

  /**
   * Teaches a model corrections, which its open translators use from their next request.
   *
   * @return how many were learnt
   * @see Corrections#add
   */
  public int add(Path model, List<TextPair> pairs) throws IOException {
    return correct(work -> service(Corrections.class).add(model, pairs, work));
  }

  /**
   * Takes corrections back.
   *
   * @return how many were taken back
   * @see Corrections#remove
   */
  public int remove(Path model, List<TextPair> pairs) throws IOException {
    return correct(work -> service(Corrections.class).remove(model, pairs, work));
  }

  /**
   * Translates a document, a file of plain text or a project's folder, as {@code coppice translate}
   * does. The translations that the output already holds are kept, or else the call is refused.
   */
  public void translateFile(Path model, Path input, Path output) {
    translateFile(model, input, output, Settings.NONE);
  }

  /** Translates a file with the settings that {@link #open(Path, Settings)} takes. */
  public void translateFile(Path model, Path input, Path output, Settings settings) {
    List<String> words = new ArrayList<>();
    Collections.addAll(
        words, "translate", "--model=" + model, "--input=" + input, "--output=" + output);
    settings.values().forEach((key, value) -> words.add("--set=" + key + "=" + value));
    run(words);
  }

  /**
   * Installs and starts plug-ins, which may depend on one another. A jar replaces an earlier one of
   * the same file name, and running work takes up the new code.
   *
   * @throws CoppiceException saying what a jar lacks. It stays, and starts once a later call has
   *     supplied that
   */
  public void install(Path... jars) throws IOException {
    synchronized (host) { // Closing waits for this.
      plugins.install(List.of(jars));
    }
  }

  /**
   * A service of {@code org.coppice.api} that has no name, such as {@code Training}, {@code
   * Models}, {@code Commands}, or {@code Services}, which finds those that have one. It is valid
   * until this instance is closed.
   *
   * @throws CoppiceException if there is none
   */
  public <S> S service(Class<S> kind) {
    return host.service(kind);
  }

  /** Cancels its jobs, closes its translators, ends its threads and deletes its temporary files. */
  @Override
  public void close() {
    host.close(
        () -> {
          synchronized (translators) {
            translators.forEach(OpenTranslator::close);
          }
        });
  }

  private void run(List<String> words) {
    CommandCall.run(service(Commands.class), words, log);
  }

  private interface Correction {
    int make(Work work) throws IOException;
  }

  private int correct(Correction correction) throws IOException {
    Path scratch = Files.createTempDirectory(host.folder(), "scratch");
    try {
      return correction.make(new Work(Runtime.getRuntime().availableProcessors(), 1, scratch, log));
    } finally {
      TemporaryFolder.delete(scratch.toFile());
    }
  }
}
