package org.coppice.web.served;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.Lease;
import org.coppice.api.Progress;
import org.coppice.api.generation.GenerationGrammar;
import org.coppice.api.generation.GrammarInducer;
import org.coppice.api.generation.SignGrammars;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.core.io.LineReader;

/** The grammars whose bags the workbench can generate from. Each is read when it is used. */
public final class ServedGrammars {
  private static final String NOTATION = "fcfg";
  private static final int EXAMPLES = 12;

  /**
   * A grammar as callers see it.
   *
   * @param notation how its bags are written: {@code signs} or {@code conllu}
   * @param examples the first lines of the file {@code NAME.bags} beside it
   */
  public record Description(String name, String notation, List<String> examples) {}

  private final Map<String, Path> byName = new LinkedHashMap<>();
  private final List<Description> descriptions = new ArrayList<>();
  private final Platform platform;

  /** Each path is a grammar file, or a model that {@code induce} made. */
  public ServedGrammars(List<Path> paths, Platform platform) throws IOException {
    this.platform = platform;
    for (Path path : paths) {
      String name = Names.fresh(path, byName.keySet());
      byName.put(name, path);
      descriptions.add(
          new Description(name, Files.isDirectory(path) ? "conllu" : "signs", examples(path)));
    }
  }

  private static List<String> examples(Path grammar) throws IOException {
    Path file =
        grammar.resolveSibling(
            String.valueOf(grammar.getFileName()).replaceFirst("\\.fcfg.*", "") + ".bags");
    if (Files.isDirectory(grammar) || !Files.isRegularFile(file)) {
      return List.of();
    }
    try (LineReader lines = LineReader.open(file, null)) {
      return Stream.generate(lines::next)
          .takeWhile(Objects::nonNull)
          .filter(line -> !line.isBlank())
          .limit(EXAMPLES)
          .toList();
    }
  }

  public List<Description> descriptions() {
    return List.copyOf(descriptions);
  }

  /** Reads each once, so that a mistake shows when the server starts. */
  public void check() throws IOException {
    for (String name : byName.keySet()) {
      use(name, grammar -> name);
    }
  }

  /** What is done with a grammar, whose service is leased meanwhile. */
  @FunctionalInterface
  public interface Use<T> {
    /** Keeps nothing that belongs to the grammar. */
    T of(GenerationGrammar grammar) throws IOException;
  }

  /** Reads the grammar of this name, and uses it. */
  public <T> T use(String name, Use<T> use) throws IOException {
    Path path = Names.find("grammar", name, byName);
    if (!Files.isDirectory(path)) {
      try (Lease<SignGrammars> reader = platform.services().lease(SignGrammars.class, NOTATION)) {
        return use.of(reader.get().read(path, null, Progress.SILENT));
      }
    }
    try (ModelSnapshot model = platform.models().open(path)) {
      Artefact induced =
          model
              .find(GrammarInducer.ARTEFACT)
              .orElseThrow(
                  () ->
                      new CoppiceException(
                          path
                              + ": no induced grammar is here; name a .fcfg file, or a model from 'coppice induce'"));
      try (Lease<GrammarInducer> inducer =
          platform.services().lease(GrammarInducer.class, induced.service())) {
        return use.of(inducer.get().open(model.folder(induced.name())));
      }
    }
  }
}
