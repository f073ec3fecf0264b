package org.coppice.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.translate.OpenTranslator;
import org.coppice.api.translate.Request;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.api.translate.Translators;
import org.coppice.core.io.LineReader;
import org.coppice.shell.jobs.InOrder;
import org.coppice.shell.options.EncodingOption;
import org.coppice.shell.options.InputOption;
import org.coppice.shell.options.OutputOption;
import org.coppice.shell.options.TokenizedOption;
import org.coppice.shell.report.ExplanationText;
import org.coppice.shell.report.NbestFormat;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Translates lines as they arrive. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=translate")
@Command(
    description = "Translates text line for line, a document, or every file of a project's folder.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class TranslateCommand implements Subcommand {
  @Option(names = "--model", required = true, paramLabel = "DIR", description = "The model folder.")
  private Path model;

  @Mixin private InputOption input = new InputOption();
  @Mixin private OutputOption output = new OutputOption();
  @Mixin private EncodingOption encoding = new EncodingOption();
  @Mixin private TokenizedOption tokenized = new TokenizedOption();

  @Option(
      names = "--weights",
      paramLabel = "NAME",
      description = "The weight set, such as dense (default: default).")
  private @Nullable String weights;

  @Option(names = "--beam", paramLabel = "N", description = "The cube-pruning pop limit.")
  private @Nullable Integer beam;

  @Option(
      names = "--nbest",
      paramLabel = "N",
      description = "Prints the N best of each line, in Moses's format.")
  private @Nullable Integer nbest;

  @Option(names = "--distinct", description = "Makes the N best differ in their words.")
  private boolean distinct;

  @Option(
      names = "--explain",
      description = "Follows each translation with its rules, links and features.")
  private boolean explain;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a setting of the engine or decoder, such as table-limit=50.")
  private Map<String, String> assignments = new LinkedHashMap<>();

  @Option(
      names = "--glossary",
      paramLabel = "FILE",
      description = "Two columns: terms, and the translations that they must get.")
  private @Nullable Path glossary;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "What the input is: text, or a format such as po, json or html (default: by its name and content).")
  private @Nullable String inputFormat;

  @Option(
      names = "--min-confidence",
      paramLabel = "PERCENT",
      description = "Leaves a translation empty if less of it is expected to need no editing.")
  private @Nullable Integer minConfidence;

  @Parameters(
      paramLabel = "TEXT",
      description = "Text in quotes, in place of --input. Each argument is a line.")
  private List<String> texts = new ArrayList<>();

  private long index;

  @Override
  public void run(Invocation call) throws IOException {
    if (nbest != null && nbest < 1) {
      throw new UsageException("--nbest must be 1 or more, not " + nbest);
    }
    checkConfidence(call);
    TextArguments arguments = new TextArguments(texts);
    arguments.check(call, input.file(), inputFormat);
    Path folder = input.file();
    if (folder != null && Files.isDirectory(folder)) {
      if (nbest != null || explain || inputFormat != null) {
        throw new UsageException(
            "a folder takes no --nbest, --explain or --format; leave them out");
      }
      try (OpenTranslator translator = open(call)) {
        new ProjectTranslation(call, filtered(translator), encoding.charset())
            .run(folder, output.file());
      }
      return;
    }
    Optional<DocumentTranslation> document =
        DocumentTranslation.of(call, input.file(), inputFormat);
    if (document.isPresent()) {
      if (nbest != null || explain) {
        throw new UsageException("a document has no room for --nbest or --explain; leave them out");
      }
      document.get().checkOutput(call, output.file());
      try (OpenTranslator translator = open(call)) {
        document.get().run(call, filtered(translator), encoding, output);
      }
      return;
    }
    PlainInput text = new PlainInput(call, input.file(), inputFormat != null);
    text.check(output.file(), glossary);
    NbestFormat format;
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      format = new NbestFormat(snapshot.text().escaped());
    }
    try (OpenTranslator translator = open(call);
        LineReader lines = texts.isEmpty() ? text.open(encoding.charset()) : arguments.open()) {
      output.write(call, out -> translate(filtered(translator), lines, format, out, call.work()));
    }
  }

  private OpenTranslator open(Invocation call) throws IOException {
    OpenTranslator translator = call.service(Translators.class).open(model, settings());
    translator.warnings().forEach(call.work().progress()::warn);
    return translator;
  }

  private void checkConfidence(Invocation call) throws IOException {
    if (minConfidence == null) {
      return;
    }
    if (minConfidence < 0 || minConfidence > 100) {
      throw new UsageException("--min-confidence must be from 0 to 100, not " + minConfidence);
    }
    try (ModelSnapshot snapshot = call.service(Models.class).open(model)) {
      ConfidenceFilter.check(snapshot, model);
    }
  }

  private Translator filtered(Translator translator) {
    return minConfidence == null ? translator : new ConfidenceFilter(translator, minConfidence);
  }

  private void translate(
      Translator translator, LineReader lines, NbestFormat format, PrintWriter out, Work work) {
    int size = nbest == null ? 1 : nbest;
    // Someone who types the lines needs no bar between them.
    Progress bar = input.file() == null ? Progress.SILENT : work.progress();
    try (Progress.Task task = bar.start("translating", -1)) {
      InOrder.map(
          lines::next,
          line -> translator.translate(new Request(line, size, distinct, explain)),
          work.threads(),
          translations -> {
            print(translations, format, out, work.progress());
            task.advance(1);
          },
          out::flush);
    }
  }

  private void print(
      List<Translation> translations, NbestFormat format, PrintWriter out, Progress progress) {
    Translation best = translations.get(0);
    for (String problem :
        Stream.concat(best.problems().stream(), best.warnings().stream()).toList()) {
      progress.warn("line " + (index + 1) + ": " + problem);
    }
    for (Translation translation : translations) {
      out.println(nbest == null ? translation.text() : format.line(index, translation));
      if (explain) {
        ExplanationText.of(translation).forEach(out::println);
      }
    }
    index++;
  }

  private Settings settings() {
    Map<String, String> values = new TreeMap<>();
    // The spelling of train's settings, decoder.beam, works here too.
    assignments.forEach(
        (key, value) -> values.put(key.replaceFirst("^(decoder|translate)\\.", ""), value));
    if (weights != null) {
      values.put("weights", weights);
    }
    if (beam != null) {
      values.put("beam", beam.toString());
    }
    if (glossary != null) {
      values.put("glossary", glossary.toString());
      Optional.ofNullable(encoding.charset())
          .ifPresent(charset -> values.putIfAbsent("glossary-encoding", charset.name()));
    }
    if (tokenized.isSet()) {
      values.put(Translators.TOKENIZED, "true");
    }
    return Settings.of(values);
  }
}
