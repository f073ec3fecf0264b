package org.coppice.shell;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.core.io.LineReader;
import org.jspecify.annotations.Nullable;

/** The lines that {@code translate} is given as arguments. */
record TextArguments(List<String> texts) {
  /** Refuses them beside another input, and refuses what was surely meant as a file. */
  void check(Invocation call, @Nullable Path input, @Nullable String format) {
    if (!texts.isEmpty() && (input != null || format != null)) {
      throw new UsageException("give either the text itself, or --input and --format");
    }
    for (String text : texts) {
      if (isFile(call.folder(), text)) {
        throw new UsageException(
            text + " is a file; translate it with --input, or pipe these words in");
      }
    }
  }

  private static boolean isFile(Path folder, String text) {
    try {
      return Files.isRegularFile(folder.resolve(text));
    } catch (InvalidPathException notAName) {
      return false;
    }
  }

  LineReader open() throws IOException {
    byte[] lines = (String.join("\n", texts) + "\n").getBytes(StandardCharsets.UTF_8);
    return LineReader.of(new ByteArrayInputStream(lines), "the text", null);
  }
}
