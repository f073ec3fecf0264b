package org.coppice.api.command;

import java.io.IOException;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A command, such as {@code coppice align}.
 *
 * <p>Register it with prototype scope, and with its name in the property {@value
 * org.coppice.api.Services#NAME}. Each call gets a new instance, on one thread, whose fields with
 * picocli's annotations hold the arguments. The platform adds {@code --help}, {@code --threads},
 * {@code --seed}, {@code --framework} and {@code --verbose}. A command that has picocli subcommands
 * needs one of them to be named, and that one is run; it implements this interface too.
 */
@ConsumerType
public interface Subcommand {
  /**
   * Does the work. Returning is success.
   *
   * @throws UsageException for a wrong call
   * @throws CoppiceException for a failure that the user can act on
   */
  void run(Invocation call) throws IOException;
}
