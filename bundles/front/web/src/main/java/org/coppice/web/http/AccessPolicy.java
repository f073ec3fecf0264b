package org.coppice.web.http;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides who may call. The Host check stops a page that has pointed its own name at this machine,
 * and the Origin check stops one that posts here from elsewhere.
 *
 * @param loopback whether the server listens on a loopback address only
 * @param hosts further names that the server goes by, in lower case
 * @param origins the pages elsewhere that may call the routes of LibreTranslate
 * @param key what callers must show, or empty
 * @param readOnlyKey another key, whose holders may change nothing, or empty
 */
public record AccessPolicy(
    boolean loopback,
    Set<String> hosts,
    Set<String> origins,
    String key,
    String readOnlyKey,
    boolean readOnly) {
  private static final Pattern AUTHORITY =
      Pattern.compile("(\\[[0-9a-f:.]+]|[a-z0-9._-]+)(:[0-9]{1,5})?");
  private static final Pattern LOOPBACK =
      Pattern.compile("localhost|127(\\.[0-9]{1,3}){3}|\\[::1]");

  /** Nobody can point an address elsewhere, as they can a name. */
  private static final Pattern ADDRESS = Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|\\[.*]");

  /** Any port will do, since a tunnel may have changed it. */
  void checkHost(@Nullable String header) {
    Matcher host = AUTHORITY.matcher(header == null ? "" : header.toLowerCase(Locale.ROOT));
    String name = host.matches() ? host.group(1) : "";
    if (!LOOPBACK.matcher(name).matches()
        && !hosts.contains(name)
        && (loopback || !ADDRESS.matcher(name).matches())) {
      throw new Refusal(
          403, "This server does not go by that Host; serve --allow-host adds a name");
    }
  }

  /**
   * Refuses a call that a page elsewhere has made.
   *
   * @param site the header Sec-Fetch-Site, which browsers send even where they send no Origin
   * @return whether it comes from one of the {@link #origins}
   */
  boolean checkOrigin(Route route, @Nullable String origin, @Nullable String site, String host) {
    if (origin != null && route.isLibre() && origins.contains(origin.toLowerCase(Locale.ROOT))) {
      return true;
    }
    boolean own = route.access() == Route.Access.LINK;
    own |=
        origin == null
            ? site == null || site.equals("same-origin") || site.equals("none")
            : origin.equalsIgnoreCase("http://" + host)
                || origin.equalsIgnoreCase("https://" + host);
    if (!own) {
      throw new Refusal(
          403,
          "Pages of another origin may not call this server"
              + (route.isLibre() ? "; serve --allow-origin admits one" : ""));
    }
    return false;
  }

  /** Whether callers must show a key. */
  public boolean hasKey() {
    return !key.isEmpty() || !readOnlyKey.isEmpty();
  }

  /** Whether anybody may correct and train. */
  public boolean allowsChanges() {
    return !readOnly && (!key.isEmpty() || !hasKey());
  }

  /** Which key a caller has shown. */
  public enum Caller {
    ANONYMOUS,
    READ_ONLY,
    FULL
  }

  /** The npm client spells the parameter {@code apiKey}. The statuses are LibreTranslate's. */
  Caller identify(Route route, @Nullable String authorization, Parameters parameters) {
    if (!route.access().needsKey() || !hasKey()) {
      return Caller.ANONYMOUS;
    }
    String bearer = "Bearer ";
    String given =
        authorization != null && authorization.regionMatches(true, 0, bearer, 0, bearer.length())
            ? authorization.substring(bearer.length()).strip()
            : parameters.text("api_key", parameters.text("apiKey", ""));
    if (given.isEmpty()) {
      throw new Refusal(
          route.isLibre() ? 400 : 401, "Please contact the server operator to get an API key");
    }
    if (isSame(given, key)) {
      return Caller.FULL;
    }
    if (isSame(given, readOnlyKey)) {
      return Caller.READ_ONLY;
    }
    throw new Refusal(route.isLibre() ? 403 : 401, "Invalid API key");
  }

  private static boolean isSame(String given, String secret) {
    return MessageDigest.isEqual(
        given.getBytes(StandardCharsets.UTF_8), secret.getBytes(StandardCharsets.UTF_8));
  }

  void checkAccess(Route route, Caller caller) {
    if (route.access() == Route.Access.WRITE && (readOnly || caller == Caller.READ_ONLY)) {
      throw new Refusal(
          403,
          readOnly
              ? "This server is read-only"
              : "This key may translate, but not correct or train");
    }
  }

  @Override
  public String toString() {
    return "AccessPolicy"; // Never the key.
  }
}
