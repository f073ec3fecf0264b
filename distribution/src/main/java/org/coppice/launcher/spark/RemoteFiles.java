package org.coppice.launcher.spark;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and the model of a command that lie on Hadoop's file systems. Stages map their files,
 * so the command works on copies on the driver's disk.
 */
final class RemoteFiles {
  /** An option's name, a name for {@code --file}, and an address with a scheme. */
  private static final Pattern REMOTE =
      Pattern.compile("(--[a-z-]+=)?([\\w-]+=)?([a-z][a-z0-9+.-]+:/.*)");

  private static final Set<String> NOT_FILES = Set.of("--spark", "--set");
  private static final String SETTINGS = "spark.hadoop.";
  private static final String MANIFEST = "manifest.json";
  private static final String PARTS = "parts";

  private final File folder;
  private final Configuration settings = new Configuration();
  private @Nullable Path model;

  /** The parts that the remote model had at the start. */
  private List<String> oldParts = List.of();

  RemoteFiles(java.nio.file.Path folder) {
    this.folder = folder.toFile();
    // On a plain disk Hadoop would keep checksum files, which go stale when a command changes the
    // model.
    settings.set("fs.file.impl", "org.apache.hadoop.fs.RawLocalFileSystem");
    settings.set("fs.AbstractFileSystem.file.impl", "org.apache.hadoop.fs.local.RawLocalFs");
    settings.setBoolean("fs.file.impl.disable.cache", true);
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(SETTINGS)) {
        settings.set(key.substring(SETTINGS.length()), System.getProperty(key));
      }
    }
  }

  /** Copies what the words name by address, and returns them with the paths of the copies. */
  List<String> localise(List<String> words) throws IOException {
    List<String> local = new ArrayList<>(words);
    for (int i = 1; i < words.size(); i++) {
      Matcher word = REMOTE.matcher(words.get(i));
      if (word.matches()) {
        String option = word.group(1) == null ? words.get(i - 1) : word.group(1).replace("=", "");
        if (!NOT_FILES.contains(option)) {
          try {
            Path remote = new Path(word.group(3));
            File copy = option.equals("--model") ? fetchModel(remote) : fetchInput(remote, i);
            local.set(i, words.get(i).substring(0, word.start(3)) + copy);
          } catch (FileNotFoundException e) {
            throw new IOException(word.group(3) + ": no such file; check the path", e);
          } catch (IOException | RuntimeException e) {
            throw new IOException(
                word.group(3)
                    + ": cannot be used ("
                    + SparkEngine.reason(e)
                    + "); check the address and Hadoop's configuration",
                e);
          }
        }
      }
    }
    return local;
  }

  /** The copy keeps the name, which tells the language and the format. */
  private File fetchInput(Path remote, int number) throws IOException {
    File copy = new File(folder, number + "/" + remote.getName());
    download(remote, copy);
    return copy;
  }

  /** An earlier model is fetched, so that its unchanged stages are reused. */
  private File fetchModel(Path remote) throws IOException {
    model = remote;
    FileSystem files = files(remote);
    if (files.exists(remote) && !files.getFileStatus(remote).isDirectory()) {
      throw new IOException("it is a file, and a model is a folder");
    }
    if (files.exists(new Path(remote, MANIFEST))) {
      download(new Path(remote, MANIFEST), localModel(MANIFEST));
      if (files.exists(new Path(remote, PARTS))) {
        download(new Path(remote, PARTS), localModel(PARTS));
      }
    }
    oldParts = localParts();
    return localModel("");
  }

  /**
   * Sends the model to its address, if it has one. The manifest goes last, so that a reader finds
   * the old model or the new one. The old one's parts are then deleted.
   */
  Optional<Path> publishModel() throws IOException {
    Path remote = model;
    if (remote == null) {
      return Optional.empty();
    }
    Path parts = new Path(remote, PARTS);
    try {
      for (String part : localParts()) {
        if (!oldParts.contains(part)) {
          upload(localModel(PARTS + "/" + part), new Path(parts, part));
        }
      }
      Path draft = new Path(remote, "." + MANIFEST + ".new");
      upload(localModel(MANIFEST), draft);
      replace(draft, new Path(remote, MANIFEST));
      for (String part : oldParts) {
        if (!localModel(PARTS + "/" + part).exists()) {
          files(remote).delete(new Path(parts, part), /* recursive= */ true);
        }
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          remote + ": cannot be written (" + SparkEngine.reason(e) + "); " + rescue(), e);
    }
    return Optional.of(remote);
  }

  /** Moves the finished model out of the folder that goes with the process. */
  private String rescue() throws IOException {
    java.nio.file.Path kept = Files.createTempDirectory("coppice-model-").resolve("model");
    return "the model is in "
        + Files.move(localModel("").toPath(), kept)
        + ", so copy it from there";
  }

  private void replace(Path from, Path to) throws IOException {
    try {
      FileContext.getFileContext(to.toUri(), settings).rename(from, to, Options.Rename.OVERWRITE);
    } catch (UnsupportedFileSystemException e) {
      // Not every file system has the interface that replaces a file in one step.
      files(to).delete(to, /* recursive= */ false);
      if (!files(to).rename(from, to)) {
        throw new IOException(from + " cannot be renamed", e);
      }
    }
  }

  private void download(Path from, File to) throws IOException {
    FileSystem files = files(from);
    if (files.getFileStatus(from).isDirectory()) {
      Files.createDirectories(to.toPath());
      for (FileStatus child : files.listStatus(from)) {
        download(child.getPath(), new File(to, child.getPath().getName()));
      }
    } else {
      Files.createDirectories(to.toPath().getParent());
      try (InputStream in = files.open(from)) {
        Files.copy(in, to.toPath());
      }
    }
  }

  private void upload(File from, Path to) throws IOException {
    if (from.isDirectory()) {
      files(to).mkdirs(to);
      for (String child : names(from)) {
        upload(new File(from, child), new Path(to, child));
      }
    } else {
      try (OutputStream out = files(to).create(to)) {
        Files.copy(from.toPath(), out);
      }
    }
  }

  private FileSystem files(Path path) throws IOException {
    return path.getFileSystem(settings);
  }

  private File localModel(String entry) {
    return new File(new File(folder, "model"), entry);
  }

  private List<String> localParts() {
    return names(localModel(PARTS));
  }

  private static List<String> names(File folder) {
    String[] names = folder.list();
    return names == null ? List.of() : List.of(names);
  }
}
