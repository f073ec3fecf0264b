package org.coppice.web;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.TextTraits;
import org.coppice.web.http.AccessPolicy;
import org.coppice.web.http.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What the operator asked for.
 *
 * @param settings those of the translators
 * @param fallback the languages of models that name none
 */
record ServerPlan(
    InetSocketAddress address,
    AccessPolicy policy,
    String basePath,
    @Nullable Path accessLog,
    Limits limits,
    List<Path> models,
    List<Path> grammars,
    Settings settings,
    TextTraits fallback,
    int threads,
    long seed) {
  static final int WAITING_CORRECTIONS = 16;

  /** Where a browser on this machine finds a server that listens here. */
  String url(int port) {
    InetAddress host = address.getAddress();
    String name =
        host.isAnyLocalAddress()
            ? "127.0.0.1"
            : host.getHostAddress().replace("0:0:0:0:0:0:0:1", "::1");
    return "http://" + (name.contains(":") ? "[" + name + "]" : name) + ":" + port + basePath;
  }
}
