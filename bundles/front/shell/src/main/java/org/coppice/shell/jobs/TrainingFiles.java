package org.coppice.shell.jobs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.pipeline.TrainingRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The input files of {@code train}, and their languages. */
public final class TrainingFiles {
  private static final Pattern EXTENSION = Pattern.compile(".*\\.([a-z]{2})(?:\\.gz)?");

  @Option(names = "--source", paramLabel = "FILE", description = "Source text, a sentence a line.")
  private @Nullable Path source;

  @Option(names = "--target", paramLabel = "FILE", description = "Its translation, line by line.")
  private @Nullable Path target;

  @Option(
      names = "--corpus",
      paramLabel = "PATH",
      description =
          "In their place: a TSV, CSV, TMX, XLIFF, PO, MO, .properties or SGML file, or a folder;"
              + " may be repeated.")
  private List<Path> corpora = new ArrayList<>();

  @Option(
      names = "--source-lang",
      paramLabel = "TAG",
      description = "The source language (default: the file's extension, as in train.de).")
  private @Nullable String sourceLanguage;

  @Option(names = "--target-lang", paramLabel = "TAG", description = "The target language.")
  private @Nullable String targetLanguage;

  @Option(
      names = "--dev-source",
      paramLabel = "FILE",
      description = "Sentences to tune on (default: some pairs are held out).")
  private @Nullable Path devSource;

  @Option(
      names = "--dev-target",
      paramLabel = "FILE",
      description = "Their translation; repeat it for more references.")
  private List<Path> devTargets = new ArrayList<>();

  @Option(
      names = "--alignment",
      paramLabel = "FILE",
      description = "Word links (0-0 1-2), a line for each pair.")
  private @Nullable Path alignment;

  @Option(
      names = "--monolingual",
      paramLabel = "FILE",
      description = "More target text for the language model; may be repeated.")
  private List<Path> monolingual = new ArrayList<>();

  @Option(
      names = "--trees",
      paramLabel = "FILE",
      description = "A parse of each target sentence, for syntactic rules.")
  private @Nullable Path trees;

  @Option(
      names = "--source-grammar",
      paramLabel = "FILE",
      description = "The source sign grammar, for Shake-and-Bake.")
  private @Nullable Path sourceGrammar;

  @Option(names = "--target-grammar", paramLabel = "FILE", description = "The target sign grammar.")
  private @Nullable Path targetGrammar;

  @Option(
      names = "--lexicon",
      paramLabel = "FILE",
      description = "The bilingual lexicon between the two grammars.")
  private @Nullable Path lexicon;

  @Option(
      names = "--file",
      paramLabel = "NAME=PATH",
      description = "An input that a plug-in's stage reads.")
  private Map<String, Path> others = new LinkedHashMap<>();

  /** Puts the files and their languages into a request. */
  public void addTo(TrainingRequest.Builder request, boolean tokenized) {
    BiConsumer<String, @Nullable Path> add =
        (name, file) -> {
          if (file != null) {
            request.file(name, file);
          }
        };
    add.accept("source", source);
    add.accept("target", target);
    corpora.forEach(file -> request.file("corpus", file));
    add.accept("dev-source", devSource);
    devTargets.forEach(file -> request.file("dev-target", file));
    add.accept("alignment", alignment);
    monolingual.forEach(file -> request.file("monolingual", file));
    add.accept("trees", trees);
    add.accept("source-grammar", sourceGrammar);
    add.accept("target-grammar", targetGrammar);
    add.accept("lexicon", lexicon);
    others.forEach(request::file);
    request.text(
        new TextTraits(
            language(sourceLanguage, source), language(targetLanguage, target), tokenized, false));
  }

  private static String language(@Nullable String given, @Nullable Path file) {
    if (given != null) {
      return given.replace('_', '-');
    }
    Matcher name = EXTENSION.matcher(file == null ? "" : file.toString());
    return name.matches() && List.of(Locale.getISOLanguages()).contains(name.group(1))
        ? name.group(1)
        : TextTraits.UNDETERMINED;
  }
}
