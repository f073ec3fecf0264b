package org.coppice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.coppice.api.UsageException;
import org.coppice.web.http.AccessPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Nothing here opens a socket. */
class AccessOptionsTest {
  private static AccessPolicy policy(String keyOfEnvironment, String... arguments) {
    AccessOptions options = CommandLine.populateCommand(new AccessOptions(), arguments);
    return options.policy(options.address(), keyOfEnvironment);
  }

  @Test
  void listensOnLoopbackUnlessItIsToldOtherwise() {
    assertThat(new AccessOptions().address())
        .isEqualTo(new InetSocketAddress(InetAddress.getLoopbackAddress(), 5000));
    assertThat(policy(null, "--host", "::1").loopback()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7"})
  void anyOtherAddressNeedsAKey(String host) {
    assertThatThrownBy(() -> policy(null, "--host", host)).hasMessageContaining("needs a key");
    assertThatThrownBy(() -> policy(" ", "--host", host)).hasMessageContaining("needs a key");
    assertThatThrownBy(() -> policy(null, "--host", host, "--api-key", ""))
        .isInstanceOf(UsageException.class);
    assertThat(policy("secret\n", "--host", host).key()).isEqualTo("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"*", "null", "example.org", "https://example.org/page"})
  void anOriginIsOneSite(String origin) {
    assertThatThrownBy(() -> policy(null, "--allow-origin", origin))
        .hasMessageContaining("takes one origin");
  }
}
