package org.coppice.web.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** An answer that a browser saves and never shows. */
public record Download(String name, byte[] bytes) {
  /** The name as a part of an address. */
  public String encodedName() {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** The header Content-Disposition of RFC 6266. */
  String disposition() {
    return "attachment; filename=\"%s\"; filename*=UTF-8''%s"
        .formatted(name.replaceAll("[^A-Za-z0-9._-]", "_"), encodedName());
  }
}
