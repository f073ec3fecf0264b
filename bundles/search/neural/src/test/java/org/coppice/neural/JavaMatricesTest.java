package org.coppice.neural;

import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.contracts.MatrixLibraryContract;

class JavaMatricesTest extends MatrixLibraryContract {
  @Override
  protected MatrixLibrary service() {
    return new JavaMatrices();
  }
}
