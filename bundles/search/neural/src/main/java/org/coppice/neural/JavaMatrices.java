package org.coppice.neural;

import org.coppice.api.Services;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.matrix.Multiplier;
import org.coppice.neural.network.JavaMultiplier;
import org.osgi.service.component.annotations.Component;

/** The matrix library that runs anywhere. */
@Component(property = Services.NAME + "=java")
public final class JavaMatrices implements MatrixLibrary {
  @Override
  public Multiplier multiplier() {
    return new JavaMultiplier();
  }
}
