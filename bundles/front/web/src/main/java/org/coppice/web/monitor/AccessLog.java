package org.coppice.web.monitor;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.web.http.RequestRecord;
import org.jspecify.annotations.Nullable;

/** Writes a line for each request, as {@code key=value} pairs. Thread-safe. */
public final class AccessLog implements Closeable {
  private final Consumer<String> lines;
  private final Closeable file;

  private AccessLog(Consumer<String> lines, Closeable file) {
    this.lines = lines;
    this.file = file;
  }

  /**
   * A log that is added to a file.
   *
   * @param path null for no log, and {@code -} for the console
   */
  public static AccessLog open(@Nullable Path path, Progress console) throws IOException {
    if (path == null || path.toString().equals("-")) {
      return new AccessLog(path == null ? line -> {} : console::info, () -> {});
    }
    // Unlike a channel, this stream is not closed when a thread that writes is interrupted.
    OutputStream out = new FileOutputStream(path.toFile(), true);
    AtomicBoolean failing = new AtomicBoolean();
    return new AccessLog(
        line -> {
          try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            failing.set(false);
          } catch (IOException e) {
            if (!failing.getAndSet(true)) {
              console.warn(path + ": requests are served but not logged: " + e.getMessage());
            }
          }
        },
        out);
  }

  public void add(RequestRecord request) {
    lines.accept(
        String.format(
            Locale.ROOT,
            "time=%s client=%s key=%s method=%s route=%s status=%d in=%d out=%d seconds=%.3f",
            request.time().truncatedTo(ChronoUnit.MILLIS),
            request.client(),
            Settings.spelling(request.caller().name()),
            request.method(),
            request.route(),
            request.status(),
            request.bytesIn(),
            request.bytesOut(),
            request.seconds()));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
