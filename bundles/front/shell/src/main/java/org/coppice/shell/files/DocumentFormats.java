package org.coppice.shell.files;

import java.util.List;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Invocation;
import org.coppice.api.text.DocumentFormat;

/** Names the installed formats to a user whose file is in none of them. */
public final class DocumentFormats {
  private DocumentFormats() {}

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
