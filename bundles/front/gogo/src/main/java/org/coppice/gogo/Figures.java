package org.coppice.gogo;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Numbers by name, which print as two columns. */
public final class Figures extends AbstractMap<String, Double> implements Printable {
  private final Map<String, Double> figures;

  Figures(Map<String, Double> figures) {
    this.figures = Collections.unmodifiableMap(figures);
  }

  @Override
  public Set<Entry<String, Double>> entrySet() {
    return figures.entrySet();
  }

  @Override
  public List<String> lines() {
    return figures.entrySet().stream()
        .map(figure -> String.format(Locale.ROOT, "%9.4f  %s", figure.getValue(), figure.getKey()))
        .toList();
  }
}
