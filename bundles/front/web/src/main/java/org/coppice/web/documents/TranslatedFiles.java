package org.coppice.web.documents;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.coppice.web.http.Download;
import org.coppice.web.http.Refusal;

/** The files that wait for their download, in memory and for a limited time. Thread-safe. */
public final class TranslatedFiles implements AutoCloseable {
  /** What a file counts as at least, so that their number is limited too. */
  private static final int LEAST_BYTES = 4096;

  private final Map<String, Download> byToken = new HashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "coppice-downloads");
            thread.setDaemon(true);
            return thread;
          });
  private final long capacity;
  private final Duration lifetime;
  private long held;

  /** Holds up to {@code capacity} bytes, each file for its {@code lifetime}. */
  public TranslatedFiles(long capacity, Duration lifetime) {
    this.capacity = capacity;
    this.lifetime = lifetime;
  }

  /** Keeps a file, and returns the token that finds it, which nobody can guess. */
  public synchronized String add(Download file) {
    if (held + size(file) > capacity) {
      throw new Refusal(429, "Slowdown: too many translated files wait for their download");
    }
    String token = UUID.randomUUID().toString();
    var unused = timer.schedule(() -> delete(token), lifetime.toMillis(), TimeUnit.MILLISECONDS);
    byToken.put(token, file);
    held += size(file);
    return token;
  }

  public synchronized Optional<Download> find(String token) {
    return Optional.ofNullable(byToken.get(token));
  }

  /** How much of the capacity is in use. */
  public synchronized long heldBytes() {
    return held;
  }

  private synchronized void delete(String token) {
    Download file = byToken.remove(token);
    held -= file == null ? 0 : size(file);
  }

  private static long size(Download file) {
    return Math.max(LEAST_BYTES, file.bytes().length);
  }

  @Override
  public synchronized void close() {
    timer.shutdownNow();
    byToken.clear();
    held = 0;
  }
}
