package org.coppice.api.pipeline;

import java.util.List;
import org.coppice.api.Settings;

/**
 * A named service as users see it.
 *
 * @param kind its interface, as {@link #kindOf} spells it
 * @param bundle the symbolic name of its bundle
 * @param pid the PID of the configuration that changes its defaults; empty if it is no component
 */
public record ServiceDescription(
    String kind,
    String name,
    String bundle,
    String version,
    int ranking,
    List<Setting> settings,
    String pid) {
  /** A service that has no PID. */
  public ServiceDescription(
      String kind,
      String name,
      String bundle,
      String version,
      int ranking,
      List<Setting> settings) {
    this(kind, name, bundle, version, ranking, settings, "");
  }

  /**
   * One setting, from the service's Metatype.
   *
   * @param type {@code boolean}, {@code integer}, {@code number}, {@code text} or {@code list}
   * @param value what holds unless a caller sets it: Configuration Admin's value, or the default
   * @param options the only values allowed, or empty
   */
  public record Setting(
      String key, String type, String value, List<String> options, String description) {}

  /** How users spell a kind: {@code forest-operator} for the interface {@code ForestOperator}. */
  public static String kindOf(String interfaceName) {
    int qualifier = Math.max(interfaceName.lastIndexOf('.'), interfaceName.lastIndexOf('$'));
    return Settings.keyOf(interfaceName.substring(qualifier + 1));
  }
}
