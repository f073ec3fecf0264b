package org.coppice.neural;

import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.matrix.MatrixLibrary;
import org.coppice.api.pipeline.Stage;
import org.coppice.contracts.StageContract;

/** The preferred library is installed but does not run, so the stage must fall back on Java. */
class NeuralStageTest extends StageContract {
  @Override
  protected Stage service() {
    MatrixLibrary broken =
        () -> {
          throw new CoppiceException("it does not run here");
        };
    return new NeuralStage(services().with(MatrixLibrary.class, "openblas", broken));
  }

  @Override
  protected Settings settings() {
    return NeuralTrainingTest.TINY.with("max-steps", 3);
  }
}
