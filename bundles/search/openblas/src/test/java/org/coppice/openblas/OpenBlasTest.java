package org.coppice.openblas;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.contracts.MatrixLibraryContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class OpenBlasTest extends MatrixLibraryContract {
  @Override
  protected MatrixLibrary service() {
    return new OpenBlas();
  }

  @Test
  void sizesThatDoNotMatchNeverReachNativeCode() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                service().multiplier().multiply(new float[2][3], new float[2][2], new float[2][2]));
  }
}
