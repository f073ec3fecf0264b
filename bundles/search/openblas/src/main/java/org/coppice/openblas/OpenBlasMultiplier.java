package org.coppice.openblas;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.coppice.api.matrix.Multiplier;

/** Copies the factors out of the heap, calls {@code sgemm}, and copies the product back. */
final class OpenBlasMultiplier implements Multiplier {
  private FloatBuffer first = allocate(0);
  private FloatBuffer second = allocate(0);
  private FloatBuffer product = allocate(0);

  @Override
  public void multiply(float[][] a, float[][] b, float[][] c) {
    product(a, false, b, false, c);
  }

  @Override
  public void multiplyFirstTransposed(float[][] a, float[][] b, float[][] c) {
    product(a, true, b, false, c);
  }

  @Override
  public void multiplySecondTransposed(float[][] a, float[][] b, float[][] c) {
    product(a, false, b, true, c);
  }

  private void product(float[][] a, boolean turnA, float[][] b, boolean turnB, float[][] c) {
    int rows = turnA ? a[0].length : a.length;
    int terms = turnA ? a.length : a[0].length;
    int columns = turnB ? b.length : b[0].length;
    // Native code checks no bounds.
    if (terms != (turnB ? b[0].length : b.length) || rows != c.length || columns != c[0].length) {
      throw new IllegalArgumentException("the sizes of the matrices do not match");
    }
    first = copy(a, first);
    second = copy(b, second);
    product = withRoom(product, c);
    openblas_nolapack.cblas_sgemm(
        openblas_nolapack.CblasRowMajor,
        turnA ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans,
        turnB ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans,
        rows,
        columns,
        terms,
        1f,
        first,
        a[0].length,
        second,
        b[0].length,
        0f,
        product,
        columns);
    for (int i = 0; i < rows; i++) {
      product.get(i * columns, c[i]);
    }
  }

  private static FloatBuffer copy(float[][] matrix, FloatBuffer old) {
    FloatBuffer buffer = withRoom(old, matrix);
    int columns = matrix[0].length;
    for (int i = 0; i < matrix.length; i++) {
      buffer.put(i * columns, matrix[i]);
    }
    return buffer;
  }

  private static FloatBuffer withRoom(FloatBuffer buffer, float[][] matrix) {
    int size = Math.multiplyExact(matrix.length, matrix[0].length);
    return size <= buffer.capacity() ? buffer : allocate(size + size / 2);
  }

  private static FloatBuffer allocate(int size) {
    int line = 64;
    return ByteBuffer.allocateDirect(Math.multiplyExact(size + 2 * line, Float.BYTES))
        .alignedSlice(line)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }
}
