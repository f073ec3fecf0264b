package org.coppice.shell;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.api.text.Document;
import org.coppice.api.text.DocumentFormat;
import org.coppice.api.translate.Translator;
import org.coppice.core.document.DocumentReport;
import org.coppice.core.document.Documents;
import org.coppice.core.document.FilledDocument;
import org.coppice.core.document.ProjectPlan;
import org.coppice.core.io.Inputs;
import org.coppice.shell.files.OutputFile;
import org.coppice.shell.files.OutputGuard;
import org.jspecify.annotations.Nullable;

/** The part of {@code translate} that fills in every translation of a folder. */
final class ProjectTranslation {
  private final Invocation call;
  private final Translator translator;
  private final @Nullable Charset encoding;
  private final Progress progress;
  private DocumentReport total = DocumentReport.EMPTY;
  private int written;
  private int failed;

  ProjectTranslation(Invocation call, Translator translator, @Nullable Charset encoding) {
    this.call = call;
    this.translator = translator;
    this.encoding = encoding;
    this.progress = call.work().progress();
  }

  /** A file that fails is reported, and the others are still done. */
  void run(Path folder, @Nullable Path output) throws IOException {
    String from = TextTraits.named(translator.sourceLanguage());
    String to = TextTraits.named(translator.targetLanguage());
    if (from == null || to == null) {
      throw new CoppiceException(
          folder
              + ": a folder's files are found by their languages, which the model does not name; train it with --source-lang and --target-lang");
    }
    if (output != null && Files.exists(output) && !Files.isDirectory(output)) {
      throw new CoppiceException(output + ": the input is a folder, so --output must be one too");
    }
    ProjectPlan plan = new ProjectPlan(call.services(), folder, output, from, to);
    plan.faults().forEach(this::fail);
    if (plan.steps().isEmpty() && failed == 0) {
      throw new CoppiceException(
          "%s: found no file to translate from %s, such as %s.json or values/strings.xml%s"
              .formatted(
                  folder,
                  from,
                  from,
                  output == null ? "; for other documents, give a folder as --output" : ""));
    }
    for (ProjectPlan.Step step : plan.steps()) {
      try {
        translate(step);
      } catch (CoppiceException e) {
        fail(e);
      }
    }
    if (plan.unplaced() > 0 && output == null) {
      progress.info(
          plan.unplaced()
              + " more name no language in their paths; to translate those, give a folder as --output");
    }
    progress.info(
        "%s: wrote %d of %d files; %s"
            .formatted(shown(folder), written, plan.steps().size(), total.description()));
    if (failed > 0) {
      throw new CoppiceException(
          folder
              + ": "
              + failed
              + " of its files could not be translated; mend them and run this again");
    }
  }

  private void translate(ProjectPlan.Step step) throws IOException {
    Path output = step.output();
    DocumentFormat format = call.service(DocumentFormat.class, step.format());
    boolean exists = Files.exists(output) && Files.size(output) > 0;
    if (exists && !format.updatesOutput() && !output.equals(step.input())) {
      return;
    }
    new OutputGuard(output).checkForDocument(call, step.format(), format, step.input());
    Document document =
        format.open(Documents.source(step.input(), output, translator, encoding), progress);
    FilledDocument filled =
        Documents.translate(document, translator, call.work().threads(), progress);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    filled.write(bytes);
    DocumentReport report = filled.report();
    total = total.plus(report);
    if (exists
        ? isUnchanged(output, bytes.toByteArray())
        : report.filled() == 0 && report.kept() <= 0) {
      return;
    }
    Files.createDirectories(Objects.requireNonNull(output.getParent()));
    OutputFile.write(output, bytes::writeTo);
    written++;
    progress.info(shown(output) + ": " + report.description());
  }

  private static boolean isUnchanged(Path file, byte[] content) throws IOException {
    try (InputStream in = Inputs.open(file)) {
      return Arrays.equals(in.readAllBytes(), content);
    }
  }

  private Path shown(Path file) {
    return file.startsWith(call.folder()) && !file.equals(call.folder())
        ? call.folder().relativize(file)
        : file;
  }

  private void fail(CoppiceException fault) {
    failed++;
    progress.warn(String.valueOf(fault.getMessage()));
  }
}
