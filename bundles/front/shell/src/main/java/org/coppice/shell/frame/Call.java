package org.coppice.shell.frame;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.Services;
import org.coppice.api.Work;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Invocation;
import org.coppice.core.io.Folders;
import org.jspecify.annotations.Nullable;

/** One call of a command, with its streams and its scratch folder. */
final class Call implements Invocation, AutoCloseable {
  private final Caller caller;
  private final CommonOptions options;
  private final BorrowedServices borrowed;
  private final ConsoleProgress progress;
  private final StandardOutput bytes;
  private final PrintWriter out;
  private @Nullable Work work;
  private @Nullable Path scratch;

  Call(Caller caller, CommonOptions options, BorrowedServices borrowed, PrintWriter err) {
    this.caller = caller;
    this.options = options;
    this.borrowed = borrowed;
    this.progress = new ConsoleProgress(err, caller.columns(), System::nanoTime);
    this.bytes = new StandardOutput(caller.out(), progress::makeWay);
    this.out = new StrictWriter(bytes);
  }

  @Override
  public InputStream in() {
    return new FilterInputStream(caller.in()) {
      @Override
      public void close() {}
    };
  }

  @Override
  public PrintWriter out() {
    return out;
  }

  @Override
  public OutputStream outBytes() {
    return bytes;
  }

  @Override
  public Path folder() {
    return caller.folder();
  }

  @Override
  public boolean inShell() {
    return caller.shell();
  }

  @Override
  public Work work() {
    if (work == null) {
      try {
        scratch = Files.createTempDirectory(temporaryFolder(), "scratch-");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      work = new Work(options.threads, options.seed, scratch, progress);
    }
    return work;
  }

  /** The launcher removes its own folder even when the process is stopped. */
  private static Path temporaryFolder() {
    return Path.of(System.getProperty("coppice.tmp", System.getProperty("java.io.tmpdir")));
  }

  @Override
  public Services services() {
    return borrowed.best(Services.class);
  }

  @Override
  public <S> S service(Class<S> kind) {
    return borrowed.best(kind);
  }

  @Override
  public <S> S service(Class<S> kind, String name) {
    return borrowed.hold(services().lease(kind, name));
  }

  boolean readerLeft() {
    return bytes.readerLeft();
  }

  @Override
  public void close() throws IOException {
    progress.close();
    try {
      out.flush();
    } finally {
      if (scratch != null) {
        Folders.delete(scratch);
      }
    }
  }
}
