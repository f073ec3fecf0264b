package org.coppice.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coppice.api.Progress;
import org.coppice.api.command.Invocation;
import org.coppice.core.io.Inputs;
import org.coppice.core.io.LineReader;
import org.coppice.shell.files.DocumentFormats;
import org.coppice.shell.files.OutputGuard;
import org.coppice.shell.files.Structure;
import org.jspecify.annotations.Nullable;

/**
 * The input of {@code translate} where no document format has taken it.
 *
 * @param file the input, or null for standard input
 * @param declared whether the user has said that it is text
 */
record PlainInput(Invocation call, @Nullable Path file, boolean declared) {
  /** Refuses a structured file, and an output that the translation must not replace. */
  void check(@Nullable Path output, @Nullable Path glossary) throws IOException {
    if (!declared && file != null && Files.isRegularFile(file)) {
      refuse(file, Structure.of(file));
    }
    if (output != null) {
      OutputGuard guard = new OutputGuard(output);
      guard.checkIsNot(file == null && !call.inShell() ? Path.of("/dev/stdin") : file);
      guard.checkIsNot(glossary);
      guard.checkForText(call, declared);
    }
  }

  /** The lines. A stream can be judged only now, by what has arrived. */
  LineReader open(@Nullable Charset encoding) throws IOException {
    Progress progress = call.work().progress();
    if (file != null && Files.isRegularFile(file)) {
      return LineReader.open(file, encoding, progress);
    }
    String name = file == null ? "standard input" : file.toString();
    InputStream in = file == null ? Inputs.decompress(call.in()) : Inputs.open(file);
    try {
      if (!declared) {
        refuse(name, Structure.peek(in));
      }
      return LineReader.of(in, name, encoding, progress);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private void refuse(Object input, Optional<Structure> kind) {
    if (kind.isPresent()) {
      throw DocumentFormats.refusal(call, input, kind.get());
    }
  }
}
