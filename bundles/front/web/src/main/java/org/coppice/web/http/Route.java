package org.coppice.web.http;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One operation of the API.
 *
 * @param path the address, with variables in braces
 * @param takesFile whether the limits of files hold, in place of those of texts
 */
public record Route(String method, String path, Access access, boolean takesFile, Handler handler) {
  /** Who may call a route. */
  public enum Access {
    /** Anyone, even without the server's key. */
    OPEN,
    /** Whoever knows the address, which is a secret, even by a link on another site. */
    LINK,
    /** Whoever has either key. */
    READ,
    /** Whoever has the full key, unless the server is read-only. */
    WRITE;

    public boolean needsKey() {
      return this == READ || this == WRITE;
    }
  }

  /** Answers with a value that is written as JSON. */
  @FunctionalInterface
  public interface Handler {
    /** Throws a {@link Refusal} for any status but 200. */
    Object answer(ApiRequest call) throws IOException;
  }

  /** Checks that no GET changes anything. */
  public Route {
    if (access == Access.WRITE && !method.equals("POST")) {
      throw new IllegalArgumentException(path + " changes something, so it must be a POST");
    }
  }

  /** A GET that needs no key. */
  public static Route open(String path, Handler handler) {
    return new Route("GET", path, Access.OPEN, false, handler);
  }

  public static Route get(String path, Handler handler) {
    return new Route("GET", path, Access.READ, false, handler);
  }

  /** A POST that changes nothing. */
  public static Route query(String path, Handler handler) {
    return new Route("POST", path, Access.READ, false, handler);
  }

  /** A POST with a file, which changes no model. */
  public static Route upload(String path, Handler handler) {
    return new Route("POST", path, Access.READ, true, handler);
  }

  /** A GET whose address is its own key. */
  public static Route link(String path, Handler handler) {
    return new Route("GET", path, Access.LINK, false, handler);
  }

  /** A POST that changes a model or a job. */
  public static Route change(String path, Handler handler) {
    return new Route("POST", path, Access.WRITE, false, handler);
  }

  /** Whether it is one of LibreTranslate's, and not Coppice's own. */
  boolean isLibre() {
    return !path.startsWith("/api/");
  }

  /** The variables' values, if the address is this route's. */
  Optional<Map<String, String>> match(String[] given) {
    String[] own = path.split("/", -1);
    Map<String, String> variables = new HashMap<>();
    for (int i = 0; i < own.length && own.length == given.length; i++) {
      if (own[i].startsWith("{")) {
        variables.put(own[i].substring(1, own[i].length() - 1), given[i]);
      } else if (!own[i].equals(given[i])) {
        return Optional.empty();
      }
    }
    return own.length == given.length ? Optional.of(variables) : Optional.empty();
  }
}
