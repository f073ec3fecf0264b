package org.coppice.grammar.ghkm;

import java.io.Serializable;
import org.coppice.api.UsageException;

/**
 * What is extracted. See {@link GhkmExtractor.Config}.
 *
 * @param maxSize of a composed rule; negative for minimal rules only
 * @param maxRun the longest run of unaligned words that attaches anywhere; 0 for highest only
 */
record GhkmLimits(int maxSize, int rulesPerNode, int maxRun, int maxScope) implements Serializable {
  static GhkmLimits of(GhkmExtractor.Config config) {
    return new GhkmLimits(
        maxSize(config.compose()),
        config.rulesPerNode(),
        config.unaligned() == GhkmExtractor.Unaligned.ALL ? config.maxUnalignedRun() : 0,
        config.maxScope() == 0 ? Integer.MAX_VALUE : config.maxScope());
  }

  private static int maxSize(String compose) {
    if (compose.matches("\\d{1,9}")) {
      return Integer.parseInt(compose);
    }
    return switch (compose) {
      case "none" -> -1;
      case "all" -> Integer.MAX_VALUE;
      default ->
          throw new UsageException(
              "compose must be none, all or a size such as 3, not '" + compose + "'");
    };
  }
}
