package org.coppice.neural.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lends rows until it is cleared, so that one batch after another works in the same memory. */
final class RowPool {
  private static final class Stock {
    final List<float[]> rows = new ArrayList<>();
    int lent;
  }

  private final Map<Integer, Stock> byLength = new HashMap<>();

  /** A matrix with any values. */
  float[][] take(int rows, int columns) {
    Stock stock = byLength.computeIfAbsent(columns, unused -> new Stock());
    while (stock.rows.size() < stock.lent + rows) {
      stock.rows.add(new float[columns]);
    }
    float[][] matrix = new float[rows][];
    for (int i = 0; i < rows; i++) {
      matrix[i] = stock.rows.get(stock.lent++);
    }
    return matrix;
  }

  void clear() {
    byLength.values().forEach(stock -> stock.lent = 0);
  }
}
