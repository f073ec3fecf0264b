package org.coppice.forest.train;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Plots mean time against sentence length, with the least-squares line through the means. */
final class LengthPlot {
  private static final int LONGEST = 60;
  private static final int LEFT = 60;
  private static final int WIDTH = 480;
  private static final int BOTTOM = 270;
  private static final int HEIGHT = 240;

  private final SortedMap<Integer, DoubleSummaryStatistics> times = new TreeMap<>();

  void add(int length, double milliseconds) {
    if (length <= LONGEST) {
      times.computeIfAbsent(length, unused -> new DoubleSummaryStatistics()).accept(milliseconds);
    }
  }

  String toSvg() {
    double top =
        Math.ceil(
                times.values().stream()
                        .mapToDouble(DoubleSummaryStatistics::getAverage)
                        .max()
                        .orElse(1)
                    * 10)
            / 10;
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 570 320' width='570' font-family='sans-serif' font-size='12' text-anchor='middle'>\n");
    svg.append("<rect width='570' height='320' fill='white'/>\n");
    for (int tenths = 0; tenths <= Math.round(top * 10); tenths++) {
      double y = BOTTOM - HEIGHT * tenths / 10.0 / top;
      svg.append(
          format(
              "<path d='M%d %.1fh%d' stroke='#ddd'/><text x='%d' y='%.1f'>%.1f</text>\n",
              LEFT, y, WIDTH, LEFT - 16, y + 4, tenths / 10.0));
    }
    for (int length = 0; length <= LONGEST; length += 10) {
      svg.append(format("<text x='%d' y='%d'>%d</text>\n", x(length), BOTTOM + 18, length));
    }
    svg.append(
        "<text x='300' y='310'>source words</text><text transform='translate(18 150) rotate(-90)'>CPU ms a pair</text>\n");
    svg.append(line(top));
    times.forEach(
        (length, time) ->
            svg.append(
                format(
                    "<circle cx='%d' cy='%.1f' r='2.5' fill='#1f6f43'/>\n",
                    x(length), BOTTOM - HEIGHT * time.getAverage() / top)));
    return svg.append("</svg>\n").toString();
  }

  private String line(double top) {
    double meanLength = times.keySet().stream().mapToInt(length -> length).average().orElse(0);
    double meanTime =
        times.values().stream()
            .mapToDouble(DoubleSummaryStatistics::getAverage)
            .average()
            .orElse(0);
    double both = 0;
    double ofLength = 0;
    double ofTime = 0;
    for (Map.Entry<Integer, DoubleSummaryStatistics> point : times.entrySet()) {
      double across = point.getKey() - meanLength;
      double up = point.getValue().getAverage() - meanTime;
      both += across * up;
      ofLength += across * across;
      ofTime += up * up;
    }
    double slope = both / ofLength;
    return format(
        "<path d='M%d %.1fL%d %.1f' stroke='#888'/><text x='300' y='18'>%.1f µs for each word, R² = %.3f</text>\n",
        x(0),
        BOTTOM - HEIGHT * (meanTime - slope * meanLength) / top,
        x(LONGEST),
        BOTTOM - HEIGHT * (meanTime + slope * (LONGEST - meanLength)) / top,
        1000 * slope,
        both * both / ofLength / ofTime);
  }

  private static int x(int length) {
    return LEFT + WIDTH * length / LONGEST;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
