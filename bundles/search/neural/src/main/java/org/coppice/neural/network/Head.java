package org.coppice.neural.network;

/**
 * One head of attention. Queries come first in their rows, and keys and then values last, so one
 * matrix can hold all three.
 *
 * @param slope how much it favours near subwords in their own sentence (Press et al. 2022)
 */
record Head(int width, int size, int offset, float slope) {
  /** In place of a query's position, when the keys are of another sentence. */
  static final int ELSEWHERE = -1;

  static Head of(int width, int index) {
    int size = width / Shape.HEADS;
    return new Head(width, size, index * size, 1f / (1 << (2 * index)));
  }

  float scale() {
    return (float) (1 / Math.sqrt(size));
  }

  int keyOffset(float[] row) {
    return row.length - 2 * width + offset;
  }

  int valueOffset(float[] row) {
    return row.length - width + offset;
  }

  /** Attends to so many rows from {@code first} on, and keeps their weights from {@code at} on. */
  void attend(
      float[] query,
      int position,
      float[][] rows,
      int first,
      int count,
      float[] weights,
      int at,
      float[] output) {
    dots(query, rows, first, count, keyOffset(rows[first]), weights, at);
    float scale = scale();
    float penalty = position == ELSEWHERE ? 0 : slope;
    float greatest = Float.NEGATIVE_INFINITY;
    for (int j = 0; j < count; j++) {
      weights[at + j] = scale * weights[at + j] - penalty * Math.abs(position - j);
      greatest = Math.max(greatest, weights[at + j]);
    }
    float total = 0;
    for (int j = at; j < at + count; j++) {
      weights[j] = Rows.exp(weights[j] - greatest);
      total += weights[j];
    }
    float share = 1 / total;
    for (int j = at; j < at + count; j++) {
      weights[j] *= share;
    }
    mix(weights, at, 1, rows, first, count, valueOffset(rows[first]), output, offset);
  }

  /** The products of this head's part of {@code x} with the part of each row at {@code column}. */
  void dots(float[] x, float[][] rows, int first, int count, int column, float[] into, int at) {
    int last = count - 1;
    for (int j = 0; j < count; j += 4) {
      int second = Math.min(j + 1, last);
      int third = Math.min(j + 2, last);
      int fourth = Math.min(j + 3, last);
      float[] r0 = rows[first + j];
      float[] r1 = rows[first + second];
      float[] r2 = rows[first + third];
      float[] r3 = rows[first + fourth];
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      for (int i = 0; i < size; i++) {
        float value = x[offset + i];
        s0 = Math.fma(value, r0[column + i], s0);
        s1 = Math.fma(value, r1[column + i], s1);
        s2 = Math.fma(value, r2[column + i], s2);
        s3 = Math.fma(value, r3[column + i], s3);
      }
      into[at + j] = s0;
      into[at + second] = s1;
      into[at + third] = s2;
      into[at + fourth] = s3;
    }
  }

  /** The weighted sum of the part of each row at {@code column}, eight columns at a time. */
  void mix(
      float[] weights,
      int at,
      int stride,
      float[][] rows,
      int first,
      int count,
      int column,
      float[] into,
      int intoColumn) {
    for (int i = 0; i < size; i += 8) {
      int c = column + i;
      float s0 = 0;
      float s1 = 0;
      float s2 = 0;
      float s3 = 0;
      float s4 = 0;
      float s5 = 0;
      float s6 = 0;
      float s7 = 0;
      for (int j = 0; j < count; j++) {
        float weight = weights[at + j * stride];
        float[] row = rows[first + j];
        s7 = Math.fma(weight, row[c + 7], s7);
        s0 = Math.fma(weight, row[c], s0);
        s1 = Math.fma(weight, row[c + 1], s1);
        s2 = Math.fma(weight, row[c + 2], s2);
        s3 = Math.fma(weight, row[c + 3], s3);
        s4 = Math.fma(weight, row[c + 4], s4);
        s5 = Math.fma(weight, row[c + 5], s5);
        s6 = Math.fma(weight, row[c + 6], s6);
      }
      int to = intoColumn + i;
      into[to] = s0;
      into[to + 1] = s1;
      into[to + 2] = s2;
      into[to + 3] = s3;
      into[to + 4] = s4;
      into[to + 5] = s5;
      into[to + 6] = s6;
      into[to + 7] = s7;
    }
  }
}
