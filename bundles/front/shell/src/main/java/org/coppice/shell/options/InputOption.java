package org.coppice.shell.options;

import java.io.IOException;
import java.nio.file.Path;
import org.coppice.api.command.Invocation;
import org.coppice.core.io.LineReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --input}, which defaults to standard input. */
public final class InputOption {
  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "The file to read, gzipped or not (default: standard input).")
  private @Nullable Path file;

  /** The file, or null for standard input. */
  public @Nullable Path file() {
    return file == null || file.toString().equals("-") ? null : file;
  }

  /** Opens the input as lines. The caller closes the reader. */
  public LineReader open(Invocation call, EncodingOption encoding) throws IOException {
    Path source = file();
    return source == null
        ? LineReader.of(call.in(), "standard input", encoding.charset(), call.work().progress())
        : LineReader.open(source, encoding.charset(), call.work().progress());
  }
}
