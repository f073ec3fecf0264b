package org.coppice.contracts;

import org.coppice.align.DiagonalAligner;
import org.coppice.align.HmmAligner;
import org.coppice.api.align.Aligner;
import org.junit.jupiter.api.Nested;

class BuiltInAlignersTest {
  @Nested
  class DiagonalService extends AlignerContract {
    @Override
    protected Aligner service() {
      return new DiagonalAligner();
    }
  }

  @Nested
  class HmmService extends AlignerContract {
    @Override
    protected Aligner service() {
      return new HmmAligner();
    }
  }
}
