package org.coppice.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;

/**
 * The one servlet: it guards every request, finds its route, and writes the answer or the error.
 */
public final class Router extends HttpServlet {
  /** Only the bundle's own files run, and the page cannot turn a string into markup. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self';"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types 'none'";

  /** Time to write the answer of a request that has used up its own. */
  private static final int GRACE_SECONDS = 2;

  private final JsonCodec json = new JsonCodec();
  private final RunningRequests running = new RunningRequests();
  private final List<Route> routes;
  private final AccessPolicy policy;
  private final Limits limits;
  private final Bodies bodies;
  private final Progress log;

  /** Failures that are no fault of the caller's are also reported to {@code log}. */
  public Router(List<Route> routes, AccessPolicy policy, Limits limits, Progress log) {
    this.routes = List.copyOf(routes);
    this.policy = policy;
    this.limits = limits;
    this.bodies = new Bodies(json, limits.bodyBytes());
    this.log = log;
  }

  /** Refuses new requests, and waits until the running ones have their answers. */
  public void drain() throws InterruptedException {
    running.drain(new Deadline(limits.seconds() + GRACE_SECONDS));
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("Content-Security-Policy", POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "same-origin");
    response.setHeader("Cache-Control", "no-store");
    if (!running.enter()) {
      send(refuse(RunningRequests.closed(), response), response);
      return;
    }
    try {
      Object answer;
      try {
        answer = answer(request, response);
      } catch (IOException | RuntimeException | LinkageError e) {
        answer = refuse(explain(e, request), response);
      }
      send(answer, response);
    } finally {
      running.leave();
    }
  }

  private Object answer(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Deadline deadline = new Deadline(limits.seconds());
    String host = request.getHeader("Host");
    policy.checkHost(host);
    String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    // Clients join a base address and a route with a slash too many.
    String[] segments = path.replaceAll("/+", "/").replaceFirst("(?<=.)/$", "").split("/", -1);
    List<Route> here = routes.stream().filter(route -> route.match(segments).isPresent()).toList();
    if (here.isEmpty()) {
      return Asset.at(method.equals("GET") ? path : "")
          .orElseThrow(() -> new Refusal(404, "Not Found"));
    }

    String origin = request.getHeader("Origin");
    String methods = here.stream().map(Route::method).collect(Collectors.joining(", "));
    if (policy.checkOrigin(here.get(0), origin, request.getHeader("Sec-Fetch-Site"), host)) {
      response.setHeader("Access-Control-Allow-Origin", origin);
      if (method.equals("OPTIONS")) {
        response.setHeader("Access-Control-Allow-Methods", methods);
        response.setHeader("Access-Control-Allow-Headers", "Authorization, Content-Type");
        return Map.of();
      }
    }
    Route route = here.stream().filter(one -> one.method().equals(method)).findFirst().orElse(null);
    if (route == null) {
      response.setHeader("Allow", methods);
      throw new Refusal(405, "This route takes only " + methods);
    }

    byte[] body = bodies.read(request.getInputStream(), request.getContentLengthLong(), deadline);
    Parameters parameters = bodies.parse(request.getQueryString(), request.getContentType(), body);
    policy.checkAccess(route, request.getHeader("Authorization"), parameters);
    return route
        .handler()
        .answer(new ApiRequest(route.match(segments).orElseThrow(), parameters, deadline));
  }

  private Refusal explain(Throwable failure, HttpServletRequest request) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof CoppiceException) {
      // The request is sound, but the model or the job is not in a state to meet it.
      return new Refusal(
          failure instanceof UsageException ? 400 : 409, String.valueOf(failure.getMessage()));
    }
    log.warn(request.getMethod() + " " + request.getRequestURI() + " failed: " + failure);
    return new Refusal(500, "The server failed; its log has the cause");
  }

  private static Object refuse(Refusal refusal, HttpServletResponse response) {
    response.setStatus(refusal.status());
    switch (refusal.status()) {
      case 401 -> response.setHeader("WWW-Authenticate", "Bearer");
      case 429, 503 -> response.setHeader("Retry-After", "1");
      default -> {}
    }
    return Map.of("error", String.valueOf(refusal.getMessage()));
  }

  private void send(Object answer, HttpServletResponse response) throws IOException {
    Asset body =
        answer instanceof Asset asset ? asset : new Asset("application/json", json.bytes(answer));
    response.setContentType(
        body.type() + (body.type().startsWith("text/") ? ";charset=utf-8" : ""));
    response.setContentLength(body.bytes().length);
    try (OutputStream out = response.getOutputStream()) {
      out.write(body.bytes());
    } catch (IOException e) {
      // The caller has left.
    }
  }
}
