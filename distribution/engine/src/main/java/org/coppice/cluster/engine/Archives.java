package org.coppice.cluster.engine;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Folders as single files. They are not compressed, as most of what they hold is packed. */
public final class Archives {
  private Archives() {}

  /** Writes files under these names, and closes the stream. */
  public static void pack(Map<String, Path> files, OutputStream out) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, Path> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), zip);
      }
    }
  }

  /** The files under a folder, each named by a prefix and its relative path. */
  public static Map<String, Path> filesOf(Path folder, String prefix) throws IOException {
    Map<String, Path> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> paths = Files.walk(folder, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
        paths
            .filter(Files::isRegularFile)
            .forEach(
                file ->
                    files.put(
                        prefix
                            + folder.relativize(file).toString().replace(File.separatorChar, '/'),
                        file));
      }
    }
    return files;
  }

  /** Unpacks an archive into a folder, and returns that. */
  public static Path unpack(Path archive, Path folder) throws IOException {
    Path root = Files.createDirectories(folder).toAbsolutePath().normalize();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = root.resolve(entry.getName()).normalize();
        if (!file.startsWith(root)) {
          throw new IOException(archive + ": " + entry.getName() + " lies outside the archive");
        }
        Files.createDirectories(file.getParent());
        try (InputStream in = zip.getInputStream(entry)) {
          Files.copy(in, file);
        }
      }
    }
    return folder;
  }
}
