package org.coppice.openblas;

import org.bytedeco.openblas.global.openblas_nolapack;
import org.coppice.api.CoppiceException;
import org.coppice.api.Services;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.matrix.Multiplier;
import org.osgi.service.component.annotations.Component;

/** OpenBLAS as a service. The native library is loaded for the first multiplier. */
@Component(property = Services.NAME + "=openblas")
public final class OpenBlas implements MatrixLibrary {
  @Override
  public Multiplier multiplier() {
    try {
      // Its own threads would cut up a sum by their number, and so change the last bits.
      openblas_nolapack.blas_set_num_threads(1);
    } catch (LinkageError e) {
      throw new CoppiceException(
          "OpenBLAS does not run here (%s on %s)"
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch")),
          e);
    }
    return new OpenBlasMultiplier();
  }
}
