package org.coppice.api.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.Work;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What one call of a command is given. The platform owns all of it, and takes it back when the
 * command returns: close none of it, and keep none of it. Use it from the command's thread.
 */
@ProviderType
public interface Invocation {
  /** Standard input. */
  InputStream in();

  /**
   * Standard output as UTF-8 text, for results. Lines end in LF. It is buffered, and flushed when
   * the command returns. A failed write throws {@link UncheckedIOException}.
   */
  PrintWriter out();

  /** The bytes under {@link #out}. Flush that before writing here. */
  OutputStream outBytes();

  /** The caller's folder. Options of type {@link Path} are already resolved against it. */
  Path folder();

  /** Whether the caller is a shell, which lives on after the command. */
  boolean inShell();

  /** The threads and seed that were asked for, a scratch folder, and progress on standard error. */
  Work work();

  /** Finds services by kind and name. */
  Services services();

  /**
   * The best service of a kind that has no names, borrowed until the command returns.
   *
   * @throws CoppiceException if none is installed
   */
  <S> S service(Class<S> kind);

  /**
   * The best service of this kind and name, borrowed until the command returns.
   *
   * @throws UsageException if there is none; the message lists the names that exist
   */
  <S> S service(Class<S> kind, String name);
}
