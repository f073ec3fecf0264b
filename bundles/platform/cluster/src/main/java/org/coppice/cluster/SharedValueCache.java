package org.coppice.cluster;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.coppice.api.cluster.Transport;
import org.coppice.cluster.engine.Archives;
import org.coppice.cluster.engine.Runner;
import org.coppice.core.io.Folders;
import org.jspecify.annotations.Nullable;

/**
 * An executor's copies of shared values. Each is opened once for all threads, and one that no task
 * holds gives way when memory is short. Thread-safe.
 */
final class SharedValueCache implements Transport.Site {
  private static final class Slot {
    SoftReference<@Nullable Object> value = new SoftReference<>(null);
    @Nullable Path folder;
  }

  private final Codec codec;
  private final Runner.Host host;
  private final Function<Class<?>, Object> services;
  private final Map<String, Slot> slots = new ConcurrentHashMap<>();

  SharedValueCache(Codec codec, Runner.Host host, Function<Class<?>, Object> services) {
    this.codec = codec;
    this.host = host;
    this.services = services;
  }

  /** Reads an object, whose shared values then open here. */
  Object read(InputStream in) throws IOException {
    return codec.read(
        in,
        value -> {
          if (value instanceof SharedFile<?> shared) {
            shared.arriveAt(this);
          }
          return value;
        });
  }

  Object open(String name, @Nullable Transport<?> transport) {
    Slot slot = slots.computeIfAbsent(name, unused -> new Slot());
    synchronized (slot) {
      Object value = slot.value.get();
      if (value == null) {
        try {
          value =
              transport == null
                  ? read(host.open(name))
                  : transport.read(unpacked(name, slot), this);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
        slot.value = new SoftReference<>(value);
      }
      return value;
    }
  }

  /** Closes and deletes what no program will read again. */
  void forget(Set<String> names) {
    for (String name : names) {
      Slot slot = slots.remove(name);
      if (slot != null) {
        synchronized (slot) {
          try {
            if (slot.value.get() instanceof Closeable open) {
              open.close();
            }
            if (slot.folder != null) {
              Folders.delete(slot.folder);
            }
          } catch (IOException stillMapped) {
            // Windows keeps a mapped file, which then goes with the executor's folder.
          }
        }
      }
    }
  }

  private Path unpacked(String name, Slot slot) throws IOException {
    if (slot.folder == null) {
      Path archive = host.scratch().resolve(UUID.randomUUID() + ".zip");
      try (InputStream in = host.open(name)) {
        Files.copy(in, archive);
        slot.folder = Archives.unpack(archive, scratch());
      } finally {
        Files.deleteIfExists(archive);
      }
    }
    return slot.folder;
  }

  @Override
  public <S> S service(Class<S> kind) {
    return kind.cast(services.apply(kind));
  }

  @Override
  public Path scratch() throws IOException {
    return Files.createTempDirectory(host.scratch(), "shared");
  }
}
