package org.coppice.uima;

import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares UIMA's language tags with a translator's. */
final class Languages {
  private static final Set<String> UNNAMED = Set.of("und", "x-unspecified", "");

  private Languages() {}

  /** 3 for the same tag, 2 for the same language, 1 if either is unnamed, and otherwise 0. */
  static int fit(String wanted, @Nullable Object offered) {
    String a = wanted.replace('_', '-').toLowerCase(Locale.ROOT);
    String b = Objects.toString(offered, "").replace('_', '-').toLowerCase(Locale.ROOT);
    if (UNNAMED.contains(a) || UNNAMED.contains(b)) {
      return 1;
    }
    if (a.equals(b)) {
      return 3;
    }
    return a.replaceFirst("-.*", "").equals(b.replaceFirst("-.*", "")) ? 2 : 0;
  }
}
