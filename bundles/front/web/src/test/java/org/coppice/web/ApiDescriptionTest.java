package org.coppice.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.http.Asset;
import org.coppice.web.served.ServedModels;
import org.coppice.web.served.ServerContext;
import org.junit.jupiter.api.Test;

class ApiDescriptionTest {
  @Test
  void describesEveryRouteAndNoOtherAndSaysWhichNeedNoKey() throws IOException {
    List<String> described = new ArrayList<>();
    JsonNode paths = new ObjectMapper().readTree(Asset.openApi().bytes()).get("paths");
    for (var path : paths.properties()) {
      for (var method : path.getValue().properties()) {
        described.add(
            method.getKey().toUpperCase(Locale.ROOT)
                + " "
                + path.getKey()
                + " "
                + method.getValue().has("security"));
      }
    }
    ServedModels none = ServedModels.open(List.of(), Settings.NONE, TextTraits.UNKNOWN, null, null);
    ServerContext server = new ServerContext(null, none, null, null, null, 1, 1, Progress.SILENT);

    assertThat(Server.routes(server, null, null, null, null))
        .map(route -> route.method() + " " + route.path() + " " + !route.access().needsKey())
        .containsExactlyInAnyOrderElementsOf(described);
  }
}
