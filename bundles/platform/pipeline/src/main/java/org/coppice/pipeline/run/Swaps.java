package org.coppice.pipeline.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coppice.api.Settings;

/**
 * How a job now differs from its pipeline. Immutable, so a batch sees all of a swap or none of it.
 *
 * @param names the services to use, by kind
 * @param settings what has changed for the services of one kind in one step
 */
record Swaps(Map<Class<?>, List<String>> names, Map<Use, Settings> settings) {
  static final Swaps NONE = new Swaps(Map.of(), Map.of());

  record Use(String step, Class<?> kind) {}

  List<String> chosen(Class<?> kind, List<String> planned) {
    return names.getOrDefault(kind, planned);
  }

  Settings changes(String step, Class<?> kind) {
    return settings.getOrDefault(new Use(step, kind), Settings.NONE);
  }

  Swaps with(Class<?> kind, List<String> chosen) {
    Map<Class<?>, List<String>> all = new HashMap<>(names);
    all.put(kind, List.copyOf(chosen));
    return new Swaps(all, settings);
  }

  Swaps with(String step, Class<?> kind, Settings changes) {
    Map<Use, Settings> all = new HashMap<>(settings);
    all.merge(new Use(step, kind), changes, Settings::with);
    return new Swaps(names, all);
  }
}
