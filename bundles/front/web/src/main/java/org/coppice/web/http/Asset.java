package org.coppice.web.http;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file of the workbench, from this bundle. Answered as it stands, not as JSON. */
public record Asset(String type, byte[] bytes) {
  /** With no dot in a name but the last, no path leads out of the folder. */
  private static final Pattern NAME =
      Pattern.compile("/(?:views/|lib/)?[a-z-]+\\.(html|js|css|svg)");

  static Optional<Asset> at(String path) throws IOException {
    Matcher name = NAME.matcher(path.equals("/") ? "/index.html" : path);
    if (!name.matches()) {
      return Optional.empty();
    }
    String type =
        switch (name.group(1)) {
          case "js" -> "text/javascript";
          case "svg" -> "image/svg+xml";
          default -> "text/" + name.group(1);
        };
    return read("/workbench" + name.group(), type);
  }

  public static Asset openApi() throws IOException {
    return read("/openapi.json", "application/json").orElseThrow();
  }

  private static Optional<Asset> read(String resource, String type) throws IOException {
    try (InputStream in = Asset.class.getResourceAsStream(resource)) {
      return in == null ? Optional.empty() : Optional.of(new Asset(type, in.readAllBytes()));
    }
  }
}
