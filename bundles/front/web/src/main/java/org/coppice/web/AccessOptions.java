package org.coppice.web;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.coppice.api.UsageException;
import org.coppice.web.http.AccessPolicy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a server listens, and who may call it. */
final class AccessOptions {
  static final String KEY_VARIABLE = "COPPICE_API_KEY";
  static final String READ_ONLY_KEY_VARIABLE = "COPPICE_READ_ONLY_KEY";
  private static final int DEFAULT_PORT = 5000;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port; 0 takes a free one (default: 5000).")
  @Nullable Integer port;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Where to listen (default: 127.0.0.1). Any but a loopback address needs a key.")
  String host = "127.0.0.1";

  @Option(
      names = "--api-key",
      paramLabel = "KEY",
      description =
          "What callers must show. The variable " + KEY_VARIABLE + " hides it from other users.")
  @Nullable String key;

  @Option(
      names = "--read-only-key",
      paramLabel = "KEY",
      description =
          "A key that may translate, but not correct or train. Or set "
              + READ_ONLY_KEY_VARIABLE
              + ".")
  @Nullable String readOnlyKey;

  @Option(
      names = "--base-path",
      paramLabel = "PATH",
      description = "What every address starts with, such as /mt.")
  String basePath = "";

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further name that callers know the server by; may be repeated.")
  List<String> hosts = new ArrayList<>();

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description =
          "A site or browser extension that may call the LibreTranslate routes; may be repeated.")
  List<String> origins = new ArrayList<>();

  @Option(names = "--read-only", description = "Refuses corrections and the control of jobs.")
  boolean readOnly;

  InetSocketAddress address() {
    int number = port == null ? DEFAULT_PORT : port;
    if (number < 0 || number > 65535) {
      throw new UsageException("--port must be from 0 to 65535, not " + number);
    }
    try {
      return new InetSocketAddress(InetAddress.getByName(host), number);
    } catch (UnknownHostException e) {
      throw new UsageException(
          "--host must be an address or a name of this machine, not '" + host + "'");
    }
  }

  /** Empty, or with a slash at its start and none at its end. */
  String basePath() {
    String path = ("/" + basePath).replaceAll("/+", "/").replaceFirst("/$", "");
    if (!path.matches("(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*")) {
      throw new UsageException(
          "--base-path takes ASCII letters, digits and hyphens between slashes, such as /mt, not '"
              + basePath
              + "'");
    }
    return path;
  }

  private static String secret(@Nullable String option, @Nullable String variable) {
    String secret = (option != null ? option : Objects.requireNonNullElse(variable, "")).strip();
    if (!secret.matches("[!-~]*") || (option != null && secret.isEmpty())) {
      throw new UsageException("an API key is made of ASCII letters, digits and punctuation");
    }
    return secret;
  }

  AccessPolicy policy(InetSocketAddress address, Map<String, String> environment) {
    String secret = secret(key, environment.get(KEY_VARIABLE));
    String readOnlySecret = secret(readOnlyKey, environment.get(READ_ONLY_KEY_VARIABLE));
    boolean loopback = address.getAddress().isLoopbackAddress();
    if (!secret.isEmpty() && secret.equals(readOnlySecret)) {
      throw new UsageException("the read-only key must differ from the API key");
    }
    if (!loopback && secret.isEmpty() && readOnlySecret.isEmpty()) {
      throw new UsageException(
          "other machines can reach "
              + host
              + ", so it needs a key; set "
              + KEY_VARIABLE
              + " or give --api-key");
    }
    return new AccessPolicy(
        loopback,
        Stream.concat(
                Stream.of(host.toLowerCase(Locale.ROOT)),
                checked(
                    hosts,
                    "[a-z0-9._-]+|\\[[0-9a-f:.]+]",
                    "--allow-host takes a name without a port, such as mt.example.org"))
            .collect(Collectors.toUnmodifiableSet()),
        checked(
                origins,
                "[a-z][a-z0-9+.-]*://[^/\\s*]+",
                "--allow-origin takes one origin, such as https://example.org")
            .collect(Collectors.toUnmodifiableSet()),
        secret,
        readOnlySecret,
        readOnly);
  }

  private static Stream<String> checked(List<String> given, String pattern, String advice) {
    return given.stream()
        .map(
            text -> {
              String value = text.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
              if (!value.matches(pattern)) {
                throw new UsageException(advice + ", not '" + text + "'");
              }
              return value;
            });
  }
}
