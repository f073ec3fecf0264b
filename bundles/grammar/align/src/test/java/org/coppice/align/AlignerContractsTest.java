package org.coppice.align;

import org.coppice.api.align.Aligner;
import org.coppice.contracts.AlignerContract;
import org.junit.jupiter.api.Nested;

class AlignerContractsTest {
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
