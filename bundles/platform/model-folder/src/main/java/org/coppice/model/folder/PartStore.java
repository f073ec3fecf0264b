package org.coppice.model.folder;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.coppice.api.pipeline.Artefact;
import org.coppice.core.io.Folders;

/** The folders under a model's {@code parts}. Each is written once, sealed, and never changed. */
public final class PartStore {
  static final String PARTS = "parts";
  private static final Pattern FOLDER = Pattern.compile("[a-z0-9-]*-[0-9a-f]{8}");
  private static final int NAME_LENGTH = 40;

  private final Path model;
  private final Checksums checksums;
  private final OpenParts open;

  /** A store whose folder has no other readers. */
  PartStore(Path model, Checksums checksums) {
    this(model, checksums, new OpenParts());
  }

  PartStore(Path model, Checksums checksums, OpenParts open) {
    this.open = open;
    this.model = model;
    this.checksums = checksums;
  }

  static boolean isFolderName(String name) {
    return FOLDER.matcher(name).matches();
  }

  Path model() {
    return model;
  }

  Path folder(Part part) {
    return model.resolve(PARTS).resolve(part.folder());
  }

  /** A part with a new, empty folder. */
  Part create(Artefact artefact) throws IOException {
    String stem = artefact.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String name =
        stem.substring(0, Math.min(stem.length(), NAME_LENGTH))
            + "-"
            + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    Files.createDirectory(Files.createDirectories(model.resolve(PARTS)).resolve(name));
    return new Part(artefact, name, Collections.emptySortedMap());
  }

  /** A part whose new folder shares the files of an old one, which is checked first. */
  Part link(Part old, PartStore owner) throws IOException {
    owner.verify(old);
    Part part = create(old.artefact());
    for (Path from : Folders.walk(owner.folder(old))) {
      Path to = folder(part).resolve(owner.folder(old).relativize(from));
      if (Files.isDirectory(from)) {
        Files.createDirectories(to);
        continue;
      }
      try {
        Files.createLink(to, from);
      } catch (UnsupportedOperationException | FileSystemException noHardLinks) {
        Files.copy(from, to);
      }
    }
    return part;
  }

  /** Forces a part's files to disk, and records their checksums. */
  Part seal(Part part) throws IOException {
    if (part.folder().isEmpty()) {
      return part;
    }
    SortedMap<String, Part.Sum> files = new TreeMap<>();
    for (Path path : Folders.walk(folder(part))) {
      if (Files.isDirectory(path)) {
        FolderEntries.syncFolder(path);
      } else if (Files.size(path) > 0) {
        // Empty files are locks and the like, which archives and version control drop.
        OpenOption mode =
            Files.isWritable(path) ? StandardOpenOption.WRITE : StandardOpenOption.READ;
        try (FileChannel channel = FileChannel.open(path, mode)) {
          channel.force(true);
        }
        String name = folder(part).relativize(path).toString().replace(File.separatorChar, '/');
        files.put(name, checksums.of(path));
      }
    }
    FolderEntries.syncFolder(model.resolve(PARTS));
    return new Part(part.artefact(), part.folder(), files);
  }

  /** Checks every file of a part, and names the first that is missing or damaged. */
  public void verify(Part part) throws IOException {
    for (Map.Entry<String, Part.Sum> file : part.files().entrySet()) {
      checksums.verify(folder(part).resolve(file.getKey()), file.getValue());
    }
  }

  /** Checks sizes, and reads only the files that were written after the manifest. */
  void verifyCheaply(Part part) throws IOException {
    FileTime published = Files.getLastModifiedTime(model.resolve(Manifest.FILE));
    for (Map.Entry<String, Part.Sum> file : part.files().entrySet()) {
      checksums.verifyCheaply(folder(part).resolve(file.getKey()), file.getValue(), published);
    }
  }

  /** Keeps a part's files until the result is closed. */
  Closeable hold(Part part) throws IOException {
    return open.hold(folder(part));
  }

  /** Deletes the folders of all other parts, each as soon as no snapshot holds it. */
  void retain(Collection<Part> parts) throws IOException {
    Set<String> kept = parts.stream().map(Part::folder).collect(Collectors.toSet());
    for (Path folder : FolderEntries.children(model.resolve(PARTS))) {
      String name = folder.getFileName().toString();
      if (isFolderName(name) && !kept.contains(name)) {
        open.discard(folder);
      }
    }
  }
}
