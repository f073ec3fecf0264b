package org.coppice.shell.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Invocation;
import org.coppice.api.text.DocumentFormat;

/** Asks the installed formats about a file. */
public final class DocumentFormats {
  private DocumentFormats() {}

  /** The name of the format that accepts a regular file. */
  public static Optional<String> accepting(Invocation call, Path file) throws IOException {
    for (String name : call.services().names(DocumentFormat.class)) {
      if (call.service(DocumentFormat.class, name).accepts(file)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** The error for an input that is no prose, and that no format has accepted. */
  public static CoppiceException refusal(Invocation call, Object input, Structure kind) {
    if (kind == Structure.BINARY || kind == Structure.OFFICE) {
      return new CoppiceException(
          input
              + ": this is "
              + kind.description()
              + ", which cannot be translated; unpack it or export its text, or give --format text if it is text");
    }
    List<String> names = call.services().names(DocumentFormat.class);
    return new CoppiceException(
        input
            + ": this looks like "
            + kind.description()
            + ", whose keys and syntax would be translated too; give --format text to translate each line anyway"
            + (names.isEmpty()
                ? ""
                : ", or --format " + String.join("|", names) + " if it is one of those"));
  }
}
