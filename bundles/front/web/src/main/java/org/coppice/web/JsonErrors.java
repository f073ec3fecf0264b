package org.coppice.web;

import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.eclipse.jetty.util.Callback;

/** Words what Jetty refuses before any servlet sees it as the routes word their errors. */
final class JsonErrors implements Request.Handler {
  /** Felix HTTP has no setting for this, and lets Jetty be reached only from within a request. */
  static void installInCurrentJetty() {
    ContextHandler.getCurrentContextHandler().getServer().setErrorHandler(new JsonErrors());
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    int status = response.getStatus();
    String message =
        status == HttpStatus.URI_TOO_LONG_414
            ? "the address is too long; send the text in the body"
            : HttpStatus.getMessage(status);
    String body =
        "{\"error\":\"%s%s\"}"
            .formatted(HttpStatus.isClientError(status) ? "Invalid request: " : "", message);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, "application/json");
    response.write(true, StandardCharsets.UTF_8.encode(body), callback);
    return true;
  }
}
