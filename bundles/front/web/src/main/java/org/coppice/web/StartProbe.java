package org.coppice.web;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.coppice.api.CoppiceException;

/**
 * Tells when Felix HTTP serves requests. It announces its runtime first, then opens its whiteboard,
 * and last connects that to Jetty, with no event for either step; a request in between gets 404 or
 * 503. Once this servlet answers, so does every one that was registered before it.
 */
final class StartProbe extends HttpServlet {
  private static final Duration POLL = Duration.ofMillis(10);

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response) {
    JsonErrors.installInCurrentJetty();
    response.setStatus(HttpServletResponse.SC_NO_CONTENT);
  }

  /** Waits until a probe answers at this path of the server's own port. */
  static void await(InetSocketAddress server, String path, Duration patience) throws IOException {
    long end = System.nanoTime() + patience.toNanos();
    while (!answers(server, path, patience)) {
      if (Thread.interrupted()) {
        throw new CancellationException();
      }
      if (System.nanoTime() - end > 0) {
        throw new CoppiceException(
            "Jetty does not answer on port " + server.getPort() + "; try another --port");
      }
      LockSupport.parkNanos(POLL.toNanos());
    }
  }

  private static boolean answers(InetSocketAddress server, String path, Duration patience)
      throws IOException {
    InetAddress host =
        server.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : server.getAddress();
    try (Socket socket = new Socket(Proxy.NO_PROXY)) {
      socket.connect(new InetSocketAddress(host, server.getPort()), (int) patience.toMillis());
      socket.setSoTimeout((int) patience.toMillis());
      socket
          .getOutputStream()
          .write(("GET " + path + " HTTP/1.0\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
      String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
      return answer.startsWith(" " + HttpServletResponse.SC_NO_CONTENT, "HTTP/1.1".length());
    }
  }
}
