package org.coppice.web;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ReservedPortTest {
  private static final InetAddress HERE = InetAddress.getLoopbackAddress();

  @Test
  @EnabledOnOs(OS.LINUX)
  void thePortStaysBoundUntilTheServerListensOnIt() throws IOException {
    try (ReservedPort reserved = ReservedPort.of(new InetSocketAddress(HERE, 0));
        Socket other = new Socket();
        ServerSocket server = new ServerSocket()) {
      InetSocketAddress address = new InetSocketAddress(HERE, reserved.port());
      assertThatThrownBy(() -> other.bind(address)).isInstanceOf(BindException.class);
      server.bind(address);
      assertThatThrownBy(() -> ReservedPort.of(address))
          .hasMessageContaining("cannot listen on port " + reserved.port());
    }
  }
}
