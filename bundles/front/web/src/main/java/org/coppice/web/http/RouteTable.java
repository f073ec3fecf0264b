package org.coppice.web.http;

import java.util.List;

/**
 * The routes of a server, and where they are.
 *
 * @param basePath empty, or what every address starts with, such as {@code /mt}
 */
public record RouteTable(List<Route> routes, String basePath) {
  /** The part of a path below the base. Clients join the two with a slash too many. */
  String localPath(String path) {
    String tidy = path.replaceAll("/+", "/");
    if (!(tidy + "/").startsWith(basePath + "/")) {
      throw new Refusal(404, "Not Found; this server's addresses start with " + basePath + "/");
    }
    return tidy.substring(basePath.length());
  }

  static String[] segments(String localPath) {
    return localPath.replaceFirst("(?<=.)/$", "").split("/", -1);
  }

  /** The routes at a local path, one for each method. */
  List<Route> at(String localPath) {
    String[] segments = segments(localPath);
    return routes.stream().filter(route -> route.match(segments).isPresent()).toList();
  }
}
