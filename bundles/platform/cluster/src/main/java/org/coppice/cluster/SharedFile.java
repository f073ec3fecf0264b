package org.coppice.cluster;

import java.util.Objects;
import org.coppice.api.cluster.Shared;
import org.coppice.api.cluster.Transport;
import org.jspecify.annotations.Nullable;

/** A shared value whose file has been published. It travels without the value. */
final class SharedFile<T> implements Shared<T> {
  private final String name;

  /** Null if the file is the serialized value, and not an archive. */
  private final @Nullable Transport<T> transport;

  private transient volatile @Nullable T value;
  private transient @Nullable SharedValueCache sharedValues;

  SharedFile(String name, @Nullable Transport<T> transport, T value) {
    this.name = name;
    this.transport = transport;
    this.value = value;
  }

  void arriveAt(SharedValueCache place) {
    sharedValues = place;
  }

  @Override
  @SuppressWarnings("unchecked") // The name stands for one value.
  public T get() {
    T known = value;
    if (known == null) {
      known =
          (T)
              Objects.requireNonNull(sharedValues, "a result cannot hold a shared value")
                  .open(name, transport);
      value = known;
    }
    return known;
  }
}
