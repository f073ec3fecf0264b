package org.coppice.web.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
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
  private final Semaphore uploads = new Semaphore(FileLimits.AT_ONCE);
  private final RouteTable table;
  private final AccessPolicy policy;
  private final Limits limits;
  private final Consumer<RequestRecord> observer;
  private final Progress log;

  /** What becomes known of a request on its way, for its record. */
  private static final class Notes {
    final Instant time = Instant.now();
    final long start = System.nanoTime();
    String route = "none";
    AccessPolicy.Caller caller = AccessPolicy.Caller.ANONYMOUS;
    long bytesIn;
  }

  /**
   * A router that tells {@code observer} of each request, just before it is answered. Failures that
   * are no fault of the caller's are also reported to {@code log}.
   */
  public Router(
      RouteTable table,
      AccessPolicy policy,
      Limits limits,
      Consumer<RequestRecord> observer,
      Progress log) {
    this.table = table;
    this.policy = policy;
    this.limits = limits;
    this.observer = observer;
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
    Notes notes = new Notes();
    if (!running.enter()) {
      send(refuse(RunningRequests.closed(), response), request, response, notes);
      return;
    }
    try {
      Object answer;
      try {
        answer = answer(request, response, notes);
      } catch (IOException | RuntimeException | LinkageError e) {
        answer = refuse(explain(e, notes), response);
      }
      send(answer, request, response, notes);
    } finally {
      running.leave();
    }
  }

  private Object answer(HttpServletRequest request, HttpServletResponse response, Notes notes)
      throws IOException {
    String host = request.getHeader("Host");
    policy.checkHost(host);
    String path = table.localPath(Objects.requireNonNullElse(request.getPathInfo(), "/"));
    String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
    List<Route> here = table.at(path);
    if (here.isEmpty()) {
      Object page = workbench(method.equals("GET") ? path : "/-", response);
      notes.route = "workbench";
      return page;
    }
    notes.route = here.get(0).path();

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

    if (!route.takesFile()) {
      return route.handler().answer(admit(route, path, request, notes));
    }
    if (!uploads.tryAcquire()) {
      throw new Refusal(429, "Slowdown: too many files are being translated");
    }
    try {
      return route.handler().answer(admit(route, path, request, notes));
    } finally {
      uploads.release();
    }
  }

  /** The page names its files relative to itself, so its own address must end with a slash. */
  private Object workbench(String path, HttpServletResponse response) throws IOException {
    if (path.isEmpty()) {
      response.setStatus(HttpServletResponse.SC_FOUND);
      response.setHeader("Location", table.basePath() + "/");
      return new Asset("text/plain", new byte[0]);
    }
    return Asset.at(path).orElseThrow(() -> new Refusal(404, "Not Found"));
  }

  /** Reads a request, and checks its key. */
  private ApiRequest admit(Route route, String path, HttpServletRequest request, Notes notes)
      throws IOException {
    Deadline deadline = new Deadline(limits.seconds());
    Deadline forFile = new Deadline(limits.files().seconds());
    // A file may come with its translations, which are about as large.
    Bodies bodies =
        new Bodies(json, limits.bodyBytes() + (route.takesFile() ? 2 * limits.files().bytes() : 0));
    byte[] body = bodies.read(request.getInputStream(), request.getContentLengthLong(), deadline);
    notes.bytesIn = body.length;
    Parameters parameters = bodies.parse(request.getQueryString(), request.getContentType(), body);
    notes.caller = policy.identify(route, request.getHeader("Authorization"), parameters);
    policy.checkAccess(route, notes.caller);
    String scheme =
        "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto")) ? "https" : "http";
    return new ApiRequest(
        route.match(RouteTable.segments(path)).orElseThrow(),
        parameters,
        route.takesFile() ? forFile : deadline,
        scheme + "://" + request.getHeader("Host") + table.basePath());
  }

  private Refusal explain(Throwable failure, Notes notes) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof CoppiceException) {
      // The request is sound, but the model or the job is not in a state to meet it.
      return new Refusal(
          failure instanceof UsageException ? 400 : 409, String.valueOf(failure.getMessage()));
    }
    log.warn(notes.route + " failed: " + failure);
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

  private void send(
      Object answer, HttpServletRequest request, HttpServletResponse response, Notes notes)
      throws IOException {
    Asset body;
    if (answer instanceof Download file) {
      response.setHeader("Content-Disposition", file.disposition());
      body = new Asset("application/octet-stream", file.bytes());
    } else {
      body =
          answer instanceof Asset asset ? asset : new Asset("application/json", json.bytes(answer));
    }
    observer.accept(
        new RequestRecord(
            notes.time,
            request.getRemoteAddr(),
            notes.caller,
            request.getMethod(),
            notes.route,
            response.getStatus(),
            notes.bytesIn,
            body.bytes().length,
            (System.nanoTime() - notes.start) / 1e9));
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
