package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.learn.Learner;
import org.junit.jupiter.api.Test;

class LearnerSettingsTest {
  @Test
  void aLearnerStartsAgainOnlyWhenItsSettingsChange() {
    List<Settings> starts = new ArrayList<>();
    Learner learner =
        (settings, trials) -> {
          starts.add(settings);
          return (forest, weights) -> {};
        };
    Settings slow = Settings.NONE.with("rate", 0.01);
    LearnerSession session = new LearnerSession();

    for (Settings batch : List.of(Settings.NONE, Settings.NONE, slow, slow)) {
      session.session(new Plugins.Named(learner, batch, "toy"), () -> tried -> 0, event -> {});
    }

    assertThat(starts).containsExactly(Settings.NONE, slow);
  }
}
