package org.coppice.pipeline.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.Lease;
import org.coppice.api.Settings;
import org.coppice.api.decode.Decoder;
import org.coppice.api.pipeline.Binding;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;

/**
 * The services that a stage leases batch by batch. The latest lease of each is kept open, so that a
 * delayed component lives on between batches, until it is replaced or no longer chosen.
 */
final class Bindings implements AutoCloseable {
  private static final String SWAPPED = "swapped from ";
  private static final String SET = "settings changed to ";
  private static final String TO = " to ";

  private record Slot(Class<?> kind, String name) {}

  private record Bound<S>(
      @Override String name,
      @Override Settings settings,
      Settings given,
      S service,
      @Override String origin,
      Lease<?> kept)
      implements Binding<S> {
    @Override
    public S get() {
      return service;
    }

    @Override
    public boolean isCurrent() {
      return kept.isCurrent();
    }

    @Override
    public void close() {}
  }

  private final WaitingServices services;
  private final Catalogue catalogue;
  private final StageLog log;
  private final Map<Slot, Bound<?>> bound = new HashMap<>();
  private final Map<Class<?>, List<String>> lastChosen = new HashMap<>();
  private final Map<Class<?>, Settings> lastChanges = new HashMap<>();
  private final Set<Slot> seen = new HashSet<>();
  private final Map<Slot, Integer> leases = new HashMap<>();
  private boolean changed;

  Bindings(WaitingServices services, Catalogue catalogue, StageLog log) {
    this.services = services;
    this.catalogue = catalogue;
    this.log = log;
  }

  /**
   * Whether any service was replaced or given other settings, in this attempt or an earlier one.
   */
  synchronized boolean changed() {
    return changed
        || lastChosen.keySet().stream().anyMatch(kind -> latestEvent(kind, SET).isPresent());
  }

  private Optional<String> latestEvent(Class<?> kind, String start) {
    return log.latestEvent(ServiceDescription.kindOf(kind.getName()) + " " + start);
  }

  /** Whether a service in use has gone or been replaced since it was last leased. */
  synchronized boolean lostService() {
    return !bound.values().stream().allMatch(Bound::isCurrent);
  }

  /**
   * Whether a service was swapped during its one and only batch, or after the stage had handed its
   * choice to shards, so that the swap did nothing.
   */
  synchronized boolean missedSwap() {
    return pendingSwaps()
        .anyMatch(
            kind ->
                kind != Decoder.class
                    && leases.entrySet().stream()
                        .allMatch(count -> count.getKey().kind() != kind || count.getValue() == 1));
  }

  /** Puts on record the swaps that came when the stage was done with their kind. */
  synchronized void reportLateSwaps() {
    pendingSwaps()
        .forEach(kind -> report(kind, "was not swapped in this stage, as its last batch was over"));
  }

  private Stream<Class<?>> pendingSwaps() {
    Swaps swaps = services.controls().swaps();
    return lastChosen.entrySet().stream()
        .filter(
            known ->
                !swaps.chosen(known.getKey(), known.getValue()).equals(known.getValue())
                    || !swaps.changes(log.id(), known.getKey()).equals(changes(known.getKey())))
        .map(Map.Entry::getKey);
  }

  /** The names that an earlier attempt, whose work this one goes on with, last swapped to. */
  private Optional<List<String>> swappedEarlier(Class<?> kind) {
    return latestEvent(kind, SWAPPED)
        .map(swap -> List.of(swap.substring(swap.lastIndexOf(TO) + TO.length()).split(", ", -1)));
  }

  /** The names to use for a kind now. */
  synchronized List<String> chosen(Class<?> kind, List<String> planned) {
    Swaps swaps = services.controls().swaps();
    List<String> names = swaps.chosen(kind, planned);
    List<String> seenBefore = lastChosen.put(kind, names);
    Optional<List<String>> used = Optional.ofNullable(seenBefore).or(() -> swappedEarlier(kind));
    List<String> before = used.orElse(planned);
    if (!names.equals(before)) {
      changed |= used.isPresent();
      report(kind, SWAPPED + String.join(", ", before) + TO + String.join(", ", names));
      release(slot -> slot.kind() == kind && !names.contains(slot.name()));
    }
    takeUp(kind, swaps.changes(log.id(), kind));
    return names;
  }

  private void takeUp(Class<?> kind, Settings now) {
    if (!now.equals(changes(kind))) {
      lastChanges.put(kind, now);
      report(
          kind,
          now.values().entrySet().stream()
              .map(setting -> setting.getKey() + "=" + setting.getValue())
              .collect(Collectors.joining(" ", SET, "")));
    }
  }

  /** The settings that a swap gave to a kind, as of the latest time that its names were chosen. */
  synchronized Settings changes(Class<?> kind) {
    return lastChanges.getOrDefault(kind, Settings.NONE);
  }

  synchronized <S> Binding<S> lease(
      Class<S> kind, String name, List<String> planned, Settings given) {
    int index = lastChosen.getOrDefault(kind, planned).indexOf(name);
    Supplier<String> names =
        () -> {
          List<String> now = chosen(kind, planned);
          boolean stays = index < 0 || now.isEmpty() || now.contains(name);
          return stays ? name : now.get(Math.min(index, now.size() - 1));
        };
    return services.await(kind, names, found -> bind(kind, found, given.with(changes(kind))));
  }

  private <S> Binding<S> bind(Class<S> kind, String name, Settings given) {
    Slot slot = new Slot(kind, name);
    leases.merge(slot, 1, Integer::sum);
    Bound<?> old = bound.get(slot);
    if (old != null && old.isCurrent()) {
      // A stage may lease one service with its own settings, and again with the model's.
      Settings settings =
          given.equals(old.given()) ? old.settings() : catalogue.effective(kind, name, given);
      return new Bound<>(name, settings, given, kind.cast(old.service()), old.origin(), old.kept());
    }
    release(slot::equals);
    Settings settings = catalogue.effective(kind, name, given);
    Lease<S> lease = services.services().lease(kind, name);
    Bound<S> binding = new Bound<>(name, settings, given, lease.get(), lease.origin(), lease);
    bound.put(slot, binding);
    log.used(lease.origin());
    if (!seen.add(slot)) {
      changed = true;
      report(kind, "is now " + lease.origin());
    }
    return binding;
  }

  private void report(Class<?> kind, String what) {
    services.events().accept(ServiceDescription.kindOf(kind.getName()) + " " + what);
  }

  private void release(Predicate<Slot> which) {
    for (Slot slot : bound.keySet().stream().filter(which).toList()) {
      Objects.requireNonNull(bound.remove(slot)).kept().close();
    }
  }

  @Override
  public synchronized void close() {
    release(slot -> true);
  }
}
