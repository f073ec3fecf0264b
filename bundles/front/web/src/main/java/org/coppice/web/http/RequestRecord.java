package org.coppice.web.http;

import java.time.Instant;
import java.util.Set;

/**
 * What is noted of one request. Nothing in it is a caller's own text.
 *
 * @param route the route's path with its variables unfilled, or a word for what is no route
 */
public record RequestRecord(
    Instant time,
    String client,
    AccessPolicy.Caller caller,
    String method,
    String route,
    int status,
    long bytesIn,
    long bytesOut,
    double seconds) {
  private static final Set<String> METHODS = Set.of("GET", "HEAD", "POST", "OPTIONS");

  /** A caller can make up a method, too. */
  public RequestRecord {
    method = METHODS.contains(method) ? method : "OTHER";
  }
}
