package org.coppice.signs.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.coppice.api.Progress;
import org.coppice.core.io.Inputs;
import org.coppice.core.io.LineReader;
import org.coppice.core.io.UnicodeSignature;
import org.coppice.signs.notation.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a grammar or a bilingual lexicon, with each {@code % include} and {@code %
 * words} replaced by the statements that it stands for.
 *
 * @param included the other files that were read
 */
public record SourceFile(List<Cursor> statements, List<Path> included) {
  /** The feature that holds the class of a word from a glossary or a treebank. */
  public static final String CLASS = "ENTRY";

  /** Reads a file. Without a named encoding, one that is not UTF-8 is Latin-1, as in NLTK. */
  public static SourceFile read(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    Expansion expansion = new Expansion(encoding, progress);
    expansion.add(file);
    return new SourceFile(expansion.statements, List.copyOf(expansion.included));
  }

  /** The lines of one file that says the same, and includes nothing. */
  public List<String> lines() {
    return statements.stream().map(statement -> statement.text().replace("\n", "\\\n")).toList();
  }

  /** A file's own lines, decoded as {@link #read} does. */
  public static LineReader open(Path file, @Nullable Charset encoding, Progress progress)
      throws IOException {
    byte[] bytes;
    try (InputStream in = Inputs.open(file)) {
      bytes = in.readAllBytes();
    }
    Charset charset = encoding;
    if (charset == null && !isUnicode(bytes)) {
      progress.warn(file + ": not UTF-8, so read as Latin-1; --encoding names another encoding");
      charset = StandardCharsets.ISO_8859_1;
    }
    return LineReader.of(new ByteArrayInputStream(bytes), file.toString(), charset);
  }

  private static boolean isUnicode(byte[] bytes) throws IOException {
    if (UnicodeSignature.read(new ByteArrayInputStream(bytes)).isPresent()) {
      return true;
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static final class Expansion {
    private final List<Cursor> statements = new ArrayList<>();
    private final Set<Path> included = new LinkedHashSet<>();
    private final Set<Path> seen = new HashSet<>();
    private final @Nullable Charset encoding;
    private final Progress progress;

    Expansion(@Nullable Charset encoding, Progress progress) {
      this.encoding = encoding;
      this.progress = progress;
    }

    void add(Path file) throws IOException {
      for (Cursor in : statementsOf(file)) {
        String directive = in.accept("%") ? in.run(Character::isLetter) : "";
        switch (directive) {
          case "include" -> include(in, file);
          case "words" -> words(in, named(in, file));
          default -> {
            in.reset(0);
            statements.add(in);
          }
        }
      }
    }

    private void include(Cursor in, Path from) throws IOException {
      int mark = in.mark();
      Path file = named(in, from);
      in.expectEnd();
      if (Files.isSameFile(file, from) || !seen.add(file.toRealPath())) {
        throw in.errorAt(mark, "this file is included already; remove the line");
      }
      add(file);
    }

    private void words(Cursor in, Path file) throws IOException {
      if (in.atEnd()) {
        statements.addAll(Glossary.read(statementsOf(file), file.toString()).equivalences());
      } else if (in.sees("left") || in.sees("right")) {
        boolean left = in.name("left or right").equals("left");
        statements.addAll(Glossary.read(statementsOf(file), file.toString()).entries(left));
      } else {
        statements.addAll(TreebankWords.entries(in, file, encoding));
      }
      in.expectEnd();
    }

    private Path named(Cursor in, Path from) {
      int mark = in.mark();
      if (!in.seesQuote()) {
        throw in.expected("a file's name in quotation marks");
      }
      String name = in.quoted();
      if (name.indexOf('\0') >= 0 || !Files.isRegularFile(from.resolveSibling(name))) {
        throw in.errorAt(mark, "there is no file '" + name + "'; name it from this file's folder");
      }
      included.add(from.resolveSibling(name));
      return from.resolveSibling(name);
    }

    private List<Cursor> statementsOf(Path file) throws IOException {
      try (LineReader lines = open(file, encoding, progress)) {
        return Cursor.statements(lines, file.toString());
      }
    }
  }
}
