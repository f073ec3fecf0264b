package org.coppice.office;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.coppice.api.CoppiceException;
import org.coppice.core.io.Expansion;

/** The zip archive that an office file is. */
final class Archives {
  static final int MAX_PARTS = 10_000;
  static final long MAX_BYTES = 512L << 20;

  private static final String TYPE = "mimetype";

  private Archives() {}

  /** Refuses an archive past the limits, or without its main part, before Okapi unpacks it. */
  static void check(Path file, String extension, String mainPart) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      if (zip.size() > MAX_PARTS) {
        throw new CoppiceException(file + ": it has over " + MAX_PARTS + " parts; split it");
      }
      long declared =
          zip.stream()
              .mapToLong(part -> Math.min(Math.max(part.getSize(), 0), MAX_BYTES + 1))
              .sum();
      if (Math.max(declared, Files.size(file)) > MAX_BYTES) {
        throw new CoppiceException(
            file
                + ": it unpacks to over "
                + (MAX_BYTES >> 20)
                + " MB; split it, or shrink its pictures");
      }
      Expansion.check(Files.size(file), declared);
      if (zip.stream().noneMatch(part -> part.getName().matches(mainPart))) {
        throw new ZipException("its main part is missing");
      }
      for (ZipEntry part : zip.stream().toList()) {
        checkSize(zip, part);
      }
    } catch (Expansion.Exceeded e) {
      throw new CoppiceException(
          file
              + ": it unpacks to over "
              + Expansion.RATIO
              + " times its size, which no real document does; check where it came from",
          e);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new CoppiceException(
          "%s: this is no sound %s file (%s); remove any password, and save it again as .%s"
              .formatted(file, extension.toUpperCase(Locale.ROOT), e.getMessage(), extension),
          e);
    }
  }

  private static void checkSize(ZipFile zip, ZipEntry part) throws IOException {
    try (InputStream in = zip.getInputStream(part)) {
      in.skipNBytes(Math.max(part.getSize(), 0));
      if (in.read() >= 0) {
        throw new ZipException("a part is larger than it says");
      }
    }
  }

  /** Copies an OpenDocument with its type first and uncompressed, as the standard asks. */
  static void repack(Path file, OutputStream out) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream packed = new ZipOutputStream(bytes)) {
      for (ZipEntry part :
          zip.stream().sorted(Comparator.comparing(one -> !one.getName().equals(TYPE))).toList()) {
        ZipEntry copy = new ZipEntry(part.getName());
        copy.setTime(part.getTime());
        if (part.getName().equals(TYPE)) {
          copy.setMethod(ZipEntry.STORED);
          copy.setSize(part.getSize());
          copy.setCrc(part.getCrc());
        }
        packed.putNextEntry(copy);
        try (InputStream in = zip.getInputStream(part)) {
          in.transferTo(packed);
        }
      }
    }
    bytes.writeTo(out);
  }
}
