package org.coppice.table.lucene;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/**
 * Writes a new index, a segment for each batch, on a thread of its own if there is one to spare.
 */
final class SegmentWriter implements Closeable {
  private final Directory directory;
  private final IndexWriter index;
  private final Executor executor;
  private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);

  SegmentWriter(Path folder, int threads) throws IOException {
    this(folder, threads, /* durable= */ true);
  }

  /** An index that is not {@code durable} is a shard, which is forced to disk where it ends up. */
  SegmentWriter(Path folder, int threads, boolean durable) throws IOException {
    LogDocMergePolicy onlyWhenForced = new LogDocMergePolicy();
    onlyWhenForced.setMergeFactor(1 << 12);
    // A small segment goes into one file, since each file costs a flush to the disk.
    onlyWhenForced.setNoCFSRatio(1);
    onlyWhenForced.setMaxCFSSegmentSizeMB(2);
    directory = new TakingDirectory(folder, durable);
    index =
        new IndexWriter(
            directory,
            new IndexWriterConfig(null)
                .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
                .setCommitOnClose(false)
                .setMergePolicy(onlyWhenForced)
                .setMergeScheduler(new SerialMergeScheduler()));
    executor = threads > 1 ? task -> new Thread(task, "coppice-index").start() : Runnable::run;
  }

  /** Adds a segment. The batch is no longer the caller's. */
  void add(CodecReader batch) throws IOException {
    await();
    pending =
        CompletableFuture.runAsync(
            () -> {
              try {
                index.addIndexes(batch);
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            executor);
  }

  /**
   * Moves the segments of a committed index into this one, and returns what it was committed with.
   */
  Map<String, String> take(Path shard) throws IOException {
    await();
    try (Directory other = new MMapDirectory(shard, NoLockFactory.INSTANCE)) {
      Map<String, String> header =
          org.apache.lucene.index.SegmentInfos.readLatestCommit(other).getUserData();
      index.addIndexes(other);
      return header;
    }
  }

  /** Merges all segments into one. */
  void merge() throws IOException {
    await();
    index.forceMerge(1);
  }

  void commit(Map<String, String> header) throws IOException {
    await();
    index.setLiveCommitData(header.entrySet());
    index.commit();
  }

  /** Drops whatever was not committed. */
  @Override
  public void close() throws IOException {
    pending.exceptionally(reportedOrMoot -> null).join();
    IOUtils.close(index, directory);
  }

  private void await() throws IOException {
    try {
      pending.join();
    } catch (CompletionException e) {
      Throwable cause = e.getCause();
      throw IOUtils.rethrowAlways(cause instanceof UncheckedIOException io ? io.getCause() : cause);
    }
  }
}
