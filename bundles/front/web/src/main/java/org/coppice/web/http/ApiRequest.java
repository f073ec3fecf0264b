package org.coppice.web.http;

import java.util.Map;
import java.util.Objects;

/**
 * A request that has passed the access policy.
 *
 * @param path the values of the route's variables
 * @param baseUrl the server's address as the caller knows it, without a final slash
 */
public record ApiRequest(
    Map<String, String> path, Parameters parameters, Deadline deadline, String baseUrl) {
  /** The value of one of the route's variables. */
  public String variable(String name) {
    return Objects.requireNonNull(path.get(name), name);
  }

  /** The value of a variable that numbers something. */
  public int number(String name) {
    if (!variable(name).matches("[0-9]{1,9}")) {
      throw new Refusal(404, "There is no " + name + " '" + variable(name) + "'");
    }
    return Integer.parseInt(variable(name));
  }
}
