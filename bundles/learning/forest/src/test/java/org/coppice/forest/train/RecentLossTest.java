package org.coppice.forest.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.coppice.api.Progress;
import org.junit.jupiter.api.Test;

class RecentLossTest {
  @Test
  void aResumedEpochGivesTheMeanOfEachTwentiethThatIsLeft() {
    Map<Double, Double> points = new TreeMap<>();
    Progress progress =
        new Progress() {
          @Override
          public void measure(String curve, double step, double value) {
            points.put(step, value);
          }
        };
    RecentLoss recent = new RecentLoss(progress, 2, 80, 72, 500);

    recent.reached(74, 504);
    recent.reached(76, 512);
    recent.reached(78, 513);
    recent.reached(80, 516);

    assertThat(points).containsExactly(Map.entry(1.95, 3.0), Map.entry(2.0, 1.0));
  }
}
