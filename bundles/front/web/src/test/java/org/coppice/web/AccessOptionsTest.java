package org.coppice.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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
    return options.policy(
        options.address(),
        keyOfEnvironment == null ? Map.of() : Map.of(AccessOptions.KEY_VARIABLE, keyOfEnvironment));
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

  @Test
  void aReadOnlyKeyAloneGuardsAServerThatNobodyCanChange() {
    AccessPolicy policy = policy(null, "--host", "0.0.0.0", "--read-only-key", "guest");

    assertThat(policy.hasKey()).isTrue();
    assertThat(policy.allowsChanges()).isFalse();
    assertThatThrownBy(() -> policy("guest", "--read-only-key", "guest"))
        .hasMessageContaining("must differ");
  }

  @Test
  void aBasePathHasOneSpelling() {
    Function<String, String> path =
        given -> CommandLine.populateCommand(new AccessOptions(), "--base-path", given).basePath();

    assertThat(Stream.of("/", "mt", "/mt/", "//a/b"))
        .map(path)
        .containsExactly("", "/mt", "/mt", "/a/b");
    assertThatThrownBy(() -> path.apply("/a/../b")).isInstanceOf(UsageException.class);
  }
}
