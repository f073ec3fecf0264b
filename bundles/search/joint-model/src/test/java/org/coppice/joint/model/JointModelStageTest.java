package org.coppice.joint.model;

import org.coppice.api.Settings;
import org.coppice.api.pipeline.Stage;
import org.coppice.contracts.StageContract;

class JointModelStageTest extends StageContract {
  @Override
  protected Stage service() {
    return new JointModelStage();
  }

  @Override
  protected Settings settings() {
    return Settings.NONE.with("width", 16).with("epochs", 1);
  }
}
