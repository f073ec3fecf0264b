package org.coppice.shell.options;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.coppice.core.io.LineReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --encoding}, for commands that read text files. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "CHARSET",
      description = "The character set of inputs that are not UTF-8, such as windows-1252.")
  private @Nullable Charset charset;

  /** The character set that the user named, if any. */
  public @Nullable Charset charset() {
    return charset;
  }

  /** Opens a text file, gzipped or not. */
  public LineReader open(Path file) throws IOException {
    return LineReader.open(file, charset);
  }
}
