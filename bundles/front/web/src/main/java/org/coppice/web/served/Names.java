package org.coppice.web.served;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.coppice.web.http.Refusal;

/** Callers choose models and grammars by name, and never by path. */
final class Names {
  private Names() {}

  /** The last part of a path, made fit for an address, and numbered if it is taken. */
  static String fresh(Path path, Set<String> taken) {
    String stem =
        String.valueOf(path.toAbsolutePath().normalize().getFileName())
            .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-");
    String name = stem;
    for (int i = 2; taken.contains(name); i++) {
      name = stem + "-" + i;
    }
    return name;
  }

  static <T> T find(String kind, String name, Map<String, T> known) {
    T found = known.get(name);
    if (found == null) {
      throw new Refusal(
          404,
          "There is no %s '%s'; the server has %s"
              .formatted(kind, name, known.isEmpty() ? "none" : String.join(", ", known.keySet())));
    }
    return found;
  }
}
