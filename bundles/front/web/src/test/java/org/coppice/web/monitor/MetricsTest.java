package org.coppice.web.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.RequestRecord;
import org.junit.jupiter.api.Test;

class MetricsTest {
  @Test
  void aHistogramsBucketsAreCumulative() {
    Metrics metrics = new Metrics();
    for (double seconds : new double[] {0.25, 0.5, 1000}) {
      metrics.add(
          new RequestRecord(
              Instant.EPOCH,
              "::1",
              AccessPolicy.Caller.FULL,
              "Geheim",
              "/translate",
              405,
              0,
              0,
              seconds));
    }
    String name = "coppice_http_request_duration_seconds";

    assertThat(new String(metrics.page().bytes(), StandardCharsets.UTF_8).lines())
        .containsSubsequence(
            "coppice_http_requests_total{route=\"/translate\",method=\"OTHER\",status=\"405\"} 3",
            "# TYPE " + name + " histogram",
            name + "_bucket{route=\"/translate\",le=\"0.1\"} 0",
            name + "_bucket{route=\"/translate\",le=\"0.25\"} 1",
            name + "_bucket{route=\"/translate\",le=\"600\"} 2",
            name + "_bucket{route=\"/translate\",le=\"+Inf\"} 3",
            name + "_sum{route=\"/translate\"} 1000.75",
            name + "_count{route=\"/translate\"} 3");
  }
}
