package org.coppice.core.conllu;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.LineReader;
import org.coppice.core.text.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * Reads CoNLL-U, and CoNLL-X, one sentence at a time.
 *
 * <p>A sentence's lines may come in any order. Comments and empty nodes ({@code 8.1}) are skipped.
 * The last two columns may be missing, and a line without tabs is split at spaces.
 */
public final class ConlluReader {
  private static final int COLUMNS = 10;
  private static final int REQUIRED_COLUMNS = 8;
  private static final int MAX_DIGITS = 9;
  private static final Pattern EMPTY_NODE = Pattern.compile("\\d+\\.\\d+");

  /** A sentence that cannot be read, though the next one may be. */
  public static final class MalformedSentenceException extends CoppiceException {
    private final long line;

    private MalformedSentenceException(String name, long line, String causeAndRemedy) {
      super(name + ":" + line + ": " + causeAndRemedy);
      this.line = line;
    }

    /** The line, from 1, of the mistake. */
    public long line() {
      return line;
    }
  }

  private record Row(long line, int id, int lastId, int headId, List<String> cells) {
    boolean spaceAfter() {
      return cells.size() < COLUMNS || !cells.get(COLUMNS - 1).contains("SpaceAfter=No");
    }
  }

  private final LineReader lines;
  private final String name;

  /** Reads from lines that the caller closes, and that errors call {@code name}. */
  public ConlluReader(LineReader lines, String name) {
    this.lines = lines;
    this.name = name;
  }

  /** All the sentences of a file, gzipped or not. */
  public static List<ConlluSentence> readAll(Path file) throws IOException {
    List<ConlluSentence> sentences = new ArrayList<>();
    try (LineReader lines = LineReader.open(file)) {
      ConlluReader reader = new ConlluReader(lines, file.toString());
      for (var sentence = reader.next(); sentence != null; sentence = reader.next()) {
        sentences.add(sentence);
      }
    }
    return sentences;
  }

  /**
   * The next sentence, or null when there is none.
   *
   * @throws MalformedSentenceException if it is malformed; the call after that reads the next
   *     sentence
   */
  public @Nullable ConlluSentence next() {
    List<String> block = new ArrayList<>();
    long start = 0;
    boolean hasWords = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank()) {
        start = block.isEmpty() ? lines.lineNumber() : start;
        block.add(line.strip());
        hasWords |= !line.stripLeading().startsWith("#");
      } else if (hasWords) {
        break;
      } else {
        block.clear();
      }
    }
    return hasWords ? sentence(block, start) : null;
  }

  private ConlluSentence sentence(List<String> block, long start) {
    List<Row> words = new ArrayList<>();
    List<Row> ranges = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      Row row = block.get(i).startsWith("#") ? null : row(block.get(i), start + i);
      if (row != null) {
        (row.lastId == row.id ? words : ranges).add(row);
      }
    }
    words.sort(Comparator.comparingInt(Row::id));
    ranges.sort(Comparator.comparingInt(Row::id));
    int[] ids = words.stream().mapToInt(Row::id).toArray();
    for (int i = 1; i < ids.length; i++) {
      if (ids[i] == ids[i - 1]) {
        throw error(
            words.get(i).line,
            "the id " + ids[i] + " is used twice; put an empty line between sentences");
      }
    }
    return new ConlluSentence(
        start,
        words.stream().map(row -> word(row, ids)).toList(),
        ranges.stream().map(row -> token(row, ids)).toList());
  }

  private @Nullable Row row(String text, long line) {
    List<String> cells =
        text.indexOf('\t') < 0 ? Tokens.split(text) : Arrays.asList(text.split("\t", -1));
    cells.replaceAll(cell -> cell.isBlank() ? "_" : cell.strip());
    String id = cells.get(0);
    if (id.indexOf('.') > 0 && EMPTY_NODE.matcher(id).matches()) {
      return null;
    }
    int dash = id.indexOf('-');
    if (cells.size() < (dash > 0 ? 2 : REQUIRED_COLUMNS)) {
      throw error(
          line, "this line has " + cells.size() + " columns; CoNLL-U has 10, separated by tabs");
    }
    if (dash > 0) {
      int first = number(id.substring(0, dash), "ID", 1, line);
      return new Row(line, first, number(id.substring(dash + 1), "ID", first + 1, line), 0, cells);
    }
    int own = number(id, "ID", 1, line);
    int head = cells.get(6).equals("_") ? 0 : number(cells.get(6), "HEAD", 0, line);
    return new Row(line, own, own, head, cells);
  }

  private int number(String text, String column, int least, long line) {
    boolean digits = !text.isEmpty() && text.length() <= MAX_DIGITS;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (!digits || Integer.parseInt(text) < least) {
      throw error(
          line, "the " + column + " column has '" + text + "'; write a number from " + least);
    }
    return Integer.parseInt(text);
  }

  private ConlluWord word(Row row, int[] ids) {
    List<String> cells = row.cells;
    return new ConlluWord(
        cells.get(1),
        cells.get(2),
        cells.get(3),
        cells.get(4),
        cells.get(5),
        row.headId == 0 ? ConlluWord.ROOT : position(row.headId, ids, row),
        cells.get(7),
        row.spaceAfter());
  }

  private MultiwordToken token(Row row, int[] ids) {
    return new MultiwordToken(
        row.cells.get(1),
        position(row.id, ids, row),
        position(row.lastId, ids, row) + 1,
        row.spaceAfter());
  }

  private int position(int id, int[] ids, Row row) {
    int position = Arrays.binarySearch(ids, id);
    if (position < 0) {
      throw error(row.line, "no word of this sentence has the id " + id + "; correct the number");
    }
    return position;
  }

  private CoppiceException error(long line, String causeAndRemedy) {
    return new MalformedSentenceException(name, line, causeAndRemedy);
  }
}
