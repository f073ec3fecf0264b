package org.coppice.web;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.coppice.api.CoppiceException;

/**
 * Keeps a port for Jetty. Felix HTTP takes only a number, and only logs a port that is taken. A
 * socket that is bound but does not listen keeps the system from giving the port to anybody who
 * asks for a free one, and on Linux it still lets Jetty listen there. Where it would not, it is
 * closed.
 */
record ReservedPort(int port, Socket holder) implements Closeable {
  static ReservedPort of(InetSocketAddress address) throws IOException {
    Socket holder = new Socket();
    try {
      holder.setReuseAddress(true);
      holder.bind(address);
      InetSocketAddress bound = new InetSocketAddress(address.getAddress(), holder.getLocalPort());
      try {
        tryListening(bound);
      } catch (IOException inTheWay) {
        holder.close();
        tryListening(bound);
      }
      return new ReservedPort(bound.getPort(), holder);
    } catch (IOException e) {
      holder.close();
      throw new CoppiceException(
          "cannot listen on port %d of %s (%s); choose another --port or --host"
              .formatted(address.getPort(), address.getHostString(), e.getMessage()),
          e);
    }
  }

  private static void tryListening(InetSocketAddress address) throws IOException {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(address);
    }
  }

  @Override
  public void close() throws IOException {
    holder.close();
  }
}
