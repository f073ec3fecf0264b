package org.coppice.console;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.command.DeployFolder.Entry;

/** Announces each plug-in that arrives, changes, leaves or cannot start. */
final class DeployNews implements AutoCloseable {
  private static final long PERIOD_MILLIS = 200;

  /** A jar passes through faulty states on its way to working, so a fault must last this long. */
  private static final int LOOKS_AT_A_FAULT = 7;

  private final DeployFolder folder;
  private final Consumer<String> listener;
  private final Map<Path, Entry> announced = new HashMap<>();
  private Map<Entry, Integer> sightings = Map.of();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  /** What the folder holds now is no news. */
  DeployNews(DeployFolder folder, Consumer<String> listener) {
    this.folder = folder;
    this.listener = listener;
    folder.entries().forEach(entry -> announced.put(entry.file(), entry));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Closing stops the timer, and with it the task.
  void start() {
    timer.scheduleWithFixedDelay(this::look, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  void look() {
    List<Entry> entries = folder.entries();
    Map<Entry, Integer> seen = new HashMap<>();
    for (Entry entry : entries) {
      int looks = sightings.getOrDefault(entry, 0) + 1;
      seen.put(entry, looks);
      boolean settled = entry.working() || looks >= LOOKS_AT_A_FAULT;
      if (settled && !entry.equals(announced.put(entry.file(), entry))) {
        listener.accept(entry.file().getFileName() + " " + entry.report());
      }
    }
    sightings = seen;
    for (Path file : List.copyOf(announced.keySet())) {
      if (entries.stream().noneMatch(entry -> entry.file().equals(file))) {
        announced.remove(file);
        listener.accept(file.getFileName() + " was removed");
      }
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
