package org.coppice.web.http;

/** Ends a request with a status and LibreTranslate's error shape, {@code {"error": message}}. */
public final class Refusal extends RuntimeException {
  private final int status;

  /** The message names the cause and, where there is one, the remedy. */
  public Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  /** A 400, worded as LibreTranslate words it. */
  public static Refusal invalid(String cause) {
    return new Refusal(400, "Invalid request: " + cause);
  }

  public int status() {
    return status;
  }
}
