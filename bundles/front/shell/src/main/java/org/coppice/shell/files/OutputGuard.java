package org.coppice.shell.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.coppice.api.CoppiceException;
import org.coppice.api.command.Invocation;
import org.coppice.api.text.DocumentFormat;
import org.coppice.core.document.Documents;
import org.jspecify.annotations.Nullable;

/** Refuses an {@code --output} that would lose a user's work, or whose name would mislead. */
public record OutputGuard(Path output) {
  /** Refuses to replace a file that the command reads. */
  public void checkIsNot(@Nullable Path input) throws IOException {
    if (input != null && hasContent() && Files.exists(input) && Files.isSameFile(output, input)) {
      throw refusal("it is also an input, whose text would be lost");
    }
  }

  /** Refuses to replace a file of translations with another kind of result. */
  public void checkIsNotBilingual() throws IOException {
    Optional<Structure> kind = existing().filter(Structure::isBilingual);
    if (kind.isPresent()) {
      throw refusal("it is " + kind.get().description() + ", whose translations would be lost");
    }
  }

  /**
   * Refuses to write lines of text over a structured file, or under such a file's name.
   *
   * @param anyName whether the user has said that the text only looks like another format
   */
  public void checkForText(Invocation call, boolean anyName) throws IOException {
    if (hasContent()) {
      Optional<String> kind = existing().map(Structure::description);
      kind =
          kind.isPresent()
              ? kind
              : Documents.formatOf(call.services(), output).map(name -> "in the format " + name);
      if (kind.isPresent()) {
        throw refusal("it is " + kind.get() + ", which plain text would destroy");
      }
    }
    Optional<String> named = anyName ? Optional.empty() : nameClaim(call);
    if (named.isPresent()) {
      throw new CoppiceException(
          output
              + ": its name says "
              + named.get()
              + ", but the result is plain text; choose another --output, or give --format text");
    }
  }

  /**
   * Refuses to write a document under another format's name, or over a file that it cannot update.
   */
  public void checkForDocument(Invocation call, String name, DocumentFormat format, Path input)
      throws IOException {
    if (Structure.extension(output).matches("xz|bz2|zst")) {
      throw refusal("only gzip is written");
    }
    Optional<Structure> content = Structure.byContent(input);
    boolean fits =
        Structure.extension(output).equals(Structure.extension(input))
            || format.accepts(namesake(call))
            || (Structure.extension(output).equals("xml")
                && content.filter(Structure::isXml).isPresent());
    Optional<String> named = fits ? Optional.empty() : nameClaim(call);
    if (named.isPresent()) {
      throw refusal(
          "its name says "
              + named.get()
              + ", but the result is in the format "
              + name
              + ", as the input is");
    }
    if (!hasContent() || Files.isSameFile(output, input)) {
      return;
    }
    Optional<Structure> other = Structure.byContent(output).filter(Structure::hasFixedStart);
    if (!format.accepts(output)
        || (other.isPresent()
            && !other.equals(content)
            && !(other.get().isXml() && content.filter(Structure::isXml).isPresent()))) {
      throw refusal(
          "it is "
              + other.map(Structure::description).orElse("not in the format " + name)
              + ", so it cannot be updated from "
              + input.getFileName());
    }
    if (!format.updatesOutput()) {
      throw refusal("it exists, and the format " + name + " cannot keep the work in it");
    }
  }

  private boolean hasContent() throws IOException {
    return Files.isRegularFile(output)
        && !output.startsWith("/dev")
        && !output.startsWith("/proc")
        && Files.size(output) > 0;
  }

  private Optional<Structure> existing() throws IOException {
    return hasContent() ? Structure.of(output) : Optional.empty();
  }

  private Optional<String> nameClaim(Invocation call) throws IOException {
    Optional<String> known = Structure.byName(output).map(Structure::description);
    return known.isPresent() ? known : Documents.formatOf(call.services(), namesake(call));
  }

  /** An empty file of the output's name, to ask formats about the name alone. */
  private Path namesake(Invocation call) throws IOException {
    Path folder = Files.createTempDirectory(call.work().scratch(), "name");
    return Files.createFile(folder.resolve("x." + Structure.extension(output)));
  }

  private CoppiceException refusal(String cause) {
    return new CoppiceException(output + ": " + cause + "; choose another --output");
  }
}
