package org.coppice.decoder;

import java.util.List;
import org.coppice.api.UsageException;
import org.coppice.core.text.Tokens;

/** The decoder's settings, read once. See {@link ChartDecoder.Config}. */
record SearchOptions(
    int beam,
    double taper,
    int maxSpan,
    int tableLimit,
    int readLimit,
    boolean addedRules,
    int unaryDepth,
    List<String> topLabels,
    int rescore,
    int steer,
    long cacheBytes) {

  static SearchOptions of(ChartDecoder.Config config) {
    if (config.beam() < 1 || config.maxSpan() < 1) {
      throw new UsageException("the decoder's beam and max-span must be 1 or more");
    }
    return new SearchOptions(
        config.beam(),
        config.taper(),
        config.maxSpan(),
        orAll(config.tableLimit()),
        orAll(config.readLimit()),
        config.addedRules(),
        config.unaryDepth(),
        Tokens.split(config.topLabels()),
        config.rescore(),
        config.steer(),
        Math.min((long) config.ruleCache() << 20, Runtime.getRuntime().maxMemory() / 4));
  }

  private static int orAll(int limit) {
    return limit <= 0 ? Integer.MAX_VALUE : limit;
  }
}
