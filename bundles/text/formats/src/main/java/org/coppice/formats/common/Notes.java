package org.coppice.formats.common;

import org.coppice.api.translate.Quality;
import org.coppice.api.translate.Translation;

/** What a filled entry's note says to its reviewer. */
public final class Notes {
  private Notes() {}

  /** Such as "machine translation; confidence 62%; not translated: Quitten", on one line. */
  public static String of(Translation.Origin origin, Quality quality) {
    boolean isMatch =
        origin.kind() == Translation.Origin.Kind.CORRECTION
            || origin.kind() == Translation.Origin.Kind.EXACT;
    String more = isMatch ? "" : quality.description().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    return origin.description() + (more.isEmpty() ? "" : "; " + more);
  }
}
