package org.coppice.formats.xml;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.core.io.Expansion;
import org.coppice.formats.common.TextFile;

/** The text of the cells of an XLSX file (ECMA-376, part 1, section 18). */
public final class Workbook {
  private static final int MAX_COLUMNS = 16_384;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Path file;
  private final ZipFile zip;
  private final Progress progress;
  private final List<String> strings = new ArrayList<>();
  private long lastRow;

  private Workbook(Path file, ZipFile zip, Progress progress) {
    this.file = file;
    this.zip = zip;
    this.progress = progress;
  }

  /** Passes on the cells and the number of each row of the first sheet that is not hidden. */
  public static void readFirstSheet(
      Path file, ObjLongConsumer<List<String>> rows, Progress progress) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      new Workbook(file, zip, progress).read(rows);
    } catch (ZipException e) {
      throw new CoppiceException(damaged(file), e);
    }
  }

  private void read(ObjLongConsumer<List<String>> rows) throws IOException {
    Map<String, String> parts = new HashMap<>();
    scan(
        "xl/_rels/workbook.xml.rels",
        "Relationships",
        "Relationship",
        link -> {
          String target = link.attribute("Target");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          parts.put(link.attribute("Id"), part);
          parts.put(link.attribute("Type").replaceFirst(".*/", ""), part);
        });
    if (parts.containsKey("sharedStrings")) {
      scan(parts.get("sharedStrings"), "sst", "si", string -> strings.add(text(string)));
    }
    List<Element> sheets = new ArrayList<>();
    scan("xl/workbook.xml", "workbook", "sheet", sheets::add);
    sheets.removeIf(sheet -> sheet.attribute("state").matches("hidden|veryHidden"));
    if (sheets.isEmpty()) {
      throw new CoppiceException(damaged(file));
    } else if (sheets.size() > 1) {
      progress.warn(
          "%s: only the first sheet, '%s', is read; move the one that you want to the front"
              .formatted(file, sheets.get(0).attribute("name")));
    }
    String id =
        sheets.get(0).attributes.entrySet().stream()
            .filter(attribute -> attribute.getKey().endsWith(":id"))
            .map(Map.Entry::getValue)
            .collect(Collectors.joining());
    scan(
        parts.getOrDefault(id, ""),
        "worksheet",
        "row",
        row -> rows.accept(cells(row), number(row)));
  }

  private long number(Element row) {
    String given = row.attribute("r");
    lastRow = given.matches("\\d{1,9}") ? Long.parseLong(given) : lastRow + 1;
    return lastRow;
  }

  /** A file leaves out empty cells, and names the column of each of the others. */
  private List<String> cells(Element row) {
    List<String> cells = new ArrayList<>();
    for (Element cell : row.elements().filter(child -> child.name.equals("c")).toList()) {
      int column =
          cell.attribute("r")
              .chars()
              .filter(Character::isUpperCase)
              .limit(4)
              .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
      while (cells.size() < Math.min(column, MAX_COLUMNS) - 1) {
        cells.add("");
      }
      cells.add(value(cell));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  private String value(Element cell) {
    String value = cell.child("v").map(Element::text).orElse("");
    return switch (cell.attribute("t")) {
      case "inlineStr" -> cell.child("is").map(Workbook::text).orElse("");
      case "e" -> "";
      case "s" -> {
        if (!value.matches("\\d{1,9}") || Integer.parseInt(value) >= strings.size()) {
          throw new CoppiceException(damaged(file));
        }
        yield strings.get(Integer.parseInt(value));
      }
      default -> value;
    };
  }

  /** A string's runs, without the phonetic guides of Japanese. */
  private static String text(Element string) {
    String runs =
        string
            .elements()
            .filter(run -> run.name.matches("[tr]"))
            .map(
                run ->
                    run.name.equals("t")
                        ? run.text()
                        : run.child("t").map(Element::text).orElse(""))
            .collect(Collectors.joining());
    return ESCAPE
        .matcher(runs)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void scan(String part, String root, String unit, Consumer<Element> units)
      throws IOException {
    ZipEntry entry = zip.getEntry(part);
    if (entry == null) {
      throw new CoppiceException(damaged(file));
    }
    byte[] bytes;
    try (InputStream in = zip.getInputStream(entry)) {
      bytes = in.readNBytes(TextFile.MAX_WHOLE);
    }
    Expansion.check(Files.size(file), bytes.length);
    if (bytes.length == TextFile.MAX_WHOLE) {
      throw new CoppiceException(file + ": a sheet has over 256 MB; save it as CSV");
    }
    String xml = new String(bytes, StandardCharsets.UTF_8).replaceFirst("^\uFEFF", "");
    TextFile named = new TextFile(file, StandardCharsets.UTF_8, false);
    XmlScanner.scan(XmlInput.document(named, xml, progress), root, Set.of(unit), units);
  }

  private static String damaged(Path file) {
    return file
        + ": this is no XLSX file, or it is damaged or has a password; save it again, or as CSV";
  }
}
