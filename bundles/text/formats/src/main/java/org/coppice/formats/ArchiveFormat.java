package org.coppice.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.io.Expansion;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.FileKind;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** A zip, jar or tar file, which is unpacked to a temporary folder and read as one. */
@Component(property = Services.NAME + "=archive")
public final class ArchiveFormat implements CorpusFormat {
  private static final int MAX_FILES = 100_000;

  private final FolderFormat folders;

  /** Reads with the formats that these services have. */
  @Activate
  public ArchiveFormat(@Reference Services services) {
    this.folders = new FolderFormat(services);
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.ARCHIVE.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Path archive = source.path();
    Path scratch = Files.createTempDirectory("coppice-");
    Path folder = Files.createDirectory(scratch.resolve(String.valueOf(archive.getFileName())));
    try {
      unpack(archive, folder, progress);
      folders.read(source.at(folder, null), pairs, progress);
    } catch (CoppiceException e) {
      String message = String.valueOf(e.getMessage());
      throw new CoppiceException(message.replace(folder.toString(), archive.toString()), e);
    } finally {
      PathUtils.deleteDirectory(scratch);
    }
  }

  private static void unpack(Path archive, Path folder, Progress progress) throws IOException {
    long size = Files.size(archive);
    long unpacked = 0;
    int files = 0;
    byte[] buffer = new byte[1 << 16];
    try (ArchiveInputStream<?> in = open(archive)) {
      for (ArchiveEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (++files > MAX_FILES) {
          throw new CoppiceException(archive + ": it has over " + MAX_FILES + " files; unpack it");
        }
        Path file = folder.resolve(entry.getName().replaceFirst("^/+", "")).normalize();
        if (entry.isDirectory()) {
          continue;
        }
        if (!file.startsWith(folder) || FileKind.isArchive(file)) {
          progress.warn(archive + ": skipped " + entry.getName() + ", an archive or outside path");
          continue;
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (OutputStream out = Files.newOutputStream(file)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            unpacked += count;
            Expansion.check(size, unpacked);
            out.write(buffer, 0, count);
          }
        }
      }
    } catch (IOException e) {
      throw Compression.unreadable(archive, e);
    } catch (IllegalArgumentException e) {
      throw Compression.unreadable(archive, new IOException(e));
    }
  }

  private static ArchiveInputStream<?> open(Path archive) throws IOException {
    InputStream in = Compression.open(archive);
    return Compression.plainName(archive).matches("(?is).*\\.(zip|jar)")
        ? new ZipArchiveInputStream(in, "UTF-8", true, true)
        : new TarArchiveInputStream(in, "UTF-8");
  }
}
