package org.coppice.table.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.StandardDirectoryReader;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.coppice.api.CoppiceException;

/** The last commit of an index, mapped. Failures to read it name the file and the remedy. */
record OpenIndex(Directory directory, DirectoryReader reader) implements Closeable {
  static OpenIndex of(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new CoppiceException(folder + ": missing; restore it, or train the model again");
    }
    Directory directory = new MMapDirectory(folder, NoLockFactory.INSTANCE);
    try {
      return new OpenIndex(directory, DirectoryReader.open(directory));
    } catch (IOException | IllegalArgumentException e) {
      try (directory) {
        throw isOfAnotherLucene(e)
            ? WriterVersion.of(directory)
                .map(writer -> writer.mismatch(folder, e))
                .orElseGet(() -> unreadable(folder, e))
            : unreadable(folder, e);
      }
    }
  }

  /** Lucene reports a codec that it lacks as an illegal argument. */
  private static boolean isOfAnotherLucene(Exception e) {
    return e instanceof IndexFormatTooOldException
        || e instanceof IndexFormatTooNewException
        || e instanceof IllegalArgumentException;
  }

  static CoppiceException unreadable(Path folder, Exception e) {
    Matcher named = Pattern.compile("path=\"([^\"]+)\"").matcher(String.valueOf(e.getMessage()));
    String where = named.find() ? named.group(1) : folder.toString();
    return new CoppiceException(
        where + ": corrupt or incomplete; restore it, or train the model again", e);
  }

  Map<String, String> header() throws IOException {
    return reader.getIndexCommit().getUserData();
  }

  /** The version of the Lucene that committed it. */
  String writerVersion() {
    return ((StandardDirectoryReader) reader).getSegmentInfos().getCommitLuceneVersion().toString();
  }

  List<LeafReader> segments() {
    return reader.leaves().stream().map(LeafReaderContext::reader).toList();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
