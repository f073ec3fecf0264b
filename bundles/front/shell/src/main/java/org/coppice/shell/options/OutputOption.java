package org.coppice.shell.options;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.command.Invocation;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.shell.files.OutputFile;
import org.coppice.shell.files.OutputGuard;
import org.coppice.shell.frame.StrictWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * {@code --output}, which defaults to standard output. A file is replaced only once all of it is
 * written, so it may be the command's input too.
 */
public final class OutputOption {
  /** Writes a command's result. */
  @FunctionalInterface
  public interface Result<T> {
    /** Writes to a buffered destination, and leaves it open. */
    void writeTo(T out) throws IOException;
  }

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "The file to write, gzipped if it ends in .gz (default: standard output).")
  private @Nullable Path file;

  /** The file, or null for standard output. */
  public @Nullable Path file() {
    return file == null || file.toString().equals("-") ? null : file;
  }

  /** Refuses an output that is one of these corpora, or another file of people's translations. */
  public void protect(List<CorpusSource> corpora) throws IOException {
    Path target = file();
    if (target != null) {
      OutputGuard guard = new OutputGuard(target);
      for (CorpusSource corpus : corpora) {
        guard.checkIsNot(corpus.path());
        guard.checkIsNot(corpus.targetPath());
      }
      guard.checkIsNotBilingual();
    }
  }

  /** Writes UTF-8 text with LF line ends. A failed write throws {@link UncheckedIOException}. */
  public void write(Invocation call, Result<PrintWriter> text) throws IOException {
    if (file() == null) {
      text.writeTo(call.out());
      return;
    }
    writeBytes(
        call,
        bytes -> {
          PrintWriter out = new StrictWriter(bytes);
          text.writeTo(out);
          out.flush();
        });
  }

  public void writeBytes(Invocation call, Result<OutputStream> bytes) throws IOException {
    Path target = file();
    if (target == null) {
      call.out().flush();
      bytes.writeTo(call.outBytes());
    } else {
      OutputFile.write(target, bytes::writeTo);
    }
  }
}
