package org.coppice.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessPolicyTest {
  private static final Route LIBRE = Route.query("/translate", call -> "");
  private static final Route OWN = Route.change("/api/x", call -> "");

  private static AccessPolicy policy(boolean loopback) {
    return new AccessPolicy(
        loopback, Set.of("mt.example"), Set.of("https://tool.example"), "", "", false);
  }

  private static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Refusal refusal) {
      assertThat(refusal.status()).isEqualTo(403);
      return false;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:5000, true, true",
    "LOCALHOST, true, true",
    "127.0.0.1:9, true, true",
    "[::1]:5000, true, true",
    "mt.example:443, true, true",
    "192.0.2.7:5000, false, true",
    "[2001:db8::1], false, true",
    "other.example:5000, false, false",
    "localhost.other.example, false, false",
    "127.0.0.1.other.example, false, false",
    "localhost:80@other.example, false, false",
    ", false, false"
  })
  void knowsItsOwnNames(String host, boolean onLoopback, boolean elsewhere) {
    assertThat(passes(() -> policy(true).checkHost(host))).isEqualTo(onLoopback);
    assertThat(passes(() -> policy(false).checkHost(host))).isEqualTo(elsewhere);
  }

  @ParameterizedTest
  @CsvSource({
    ", , true, true",
    ", none, true, true",
    "http://localhost:5000, same-origin, true, true",
    "https://tool.example, cross-site, true, false",
    "http://localhost:5001, same-site, false, false",
    "http://other.example, , false, false",
    "null, , false, false",
    ", cross-site, false, false",
    ", same-site, false, false"
  })
  void admitsOnlyItsOwnPageToItsOwnRoutes(String origin, String site, boolean libre, boolean own) {
    assertThat(passes(() -> policy(true).checkOrigin(LIBRE, origin, site, "localhost:5000")))
        .isEqualTo(libre);
    assertThat(passes(() -> policy(true).checkOrigin(OWN, origin, site, "localhost:5000")))
        .isEqualTo(own);
  }
}
