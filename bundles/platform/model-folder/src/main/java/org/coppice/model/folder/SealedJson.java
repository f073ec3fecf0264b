package org.coppice.model.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.CRC32C;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.AtomicFile;

/** A JSON object in a file, with the format's version first and a checksum of the rest last. */
final class SealedJson {
  private static final String FORMAT = "format";
  private static final String CHECKSUM = "checksum";

  /** A file that a later release wrote, which this one must not replace. */
  static final class TooNewException extends CoppiceException {
    TooNewException(String message) {
      super(message);
    }
  }

  private SealedJson() {}

  static void write(Path file, Map<String, Object> content) throws IOException {
    Map<String, Object> fields = JsonValue.object(FORMAT, Manifest.FORMAT);
    fields.putAll(content);
    fields.put(CHECKSUM, checksum(fields));
    byte[] bytes = new JsonValue(fields).bytes();
    AtomicFile.write(file, out -> out.write(bytes));
    FolderEntries.syncFolder(file.toAbsolutePath().resolveSibling("."));
  }

  static <T> T read(Path file, Function<JsonValue, T> reader) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    try {
      JsonValue json = JsonValue.parse(bytes);
      checkFormat(file, json.get(FORMAT).integer());
      Map<String, Object> fields = json.fields(JsonValue::value);
      if (!Objects.equals(fields.remove(CHECKSUM), checksum(fields))) {
        throw Checksums.corrupt(file, "its checksum does not match");
      }
      return reader.apply(json);
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      throw Checksums.corrupt(file, "it is not the JSON that Coppice writes");
    }
  }

  private static void checkFormat(Path file, long format) {
    if (format > Manifest.FORMAT) {
      throw new TooNewException(
          "%s: too new (format %d, and this release reads up to %d); upgrade Coppice"
              .formatted(file, format, Manifest.FORMAT));
    }
    if (format < 1) {
      throw new CoppiceException(file + ": too old (format " + format + "); train the model again");
    }
  }

  /** Covers the values and not their spelling, which differs between JDKs for decimals. */
  private static String checksum(Map<String, Object> fields) {
    CRC32C checksum = new CRC32C();
    add(fields, checksum);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private static void add(Object value, CRC32C checksum) {
    if (value instanceof Map<?, ?> object) {
      object.forEach((name, field) -> add(List.of(name, field), checksum));
    } else if (value instanceof Collection<?> items) {
      items.forEach(item -> add(item, checksum));
    } else {
      String text = value instanceof Double number ? Double.toHexString(number) : value.toString();
      checksum.update(text.getBytes(StandardCharsets.UTF_8));
    }
    checksum.update(0);
  }
}
