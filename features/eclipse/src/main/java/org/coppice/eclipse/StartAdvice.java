package org.coppice.eclipse;

import java.util.List;

/**
 * Has p2 mark bundles as started. Eclipse starts none unasked, and the components of a bundle that
 * is not started never appear.
 */
final class StartAdvice {
  /** A unit that attaches itself to a bundle, in the place of the installation's default one. */
  private static final String UNIT =
      """
      requires.#.namespace=org.eclipse.equinox.p2.iu
      requires.#.name=org.coppice.start.%1$s
      requires.#.range=[%2$s,%2$s]
      units.#.id=org.coppice.start.%1$s
      units.#.version=%2$s
      units.#.properties.0.name=org.eclipse.equinox.p2.type.fragment
      units.#.properties.0.value=true
      units.#.provides.0.namespace=org.eclipse.equinox.p2.iu
      units.#.provides.0.name=org.coppice.start.%1$s
      units.#.provides.0.version=%2$s
      units.#.hostRequirements.0.namespace=osgi.bundle
      units.#.hostRequirements.0.name=%1$s
      units.#.hostRequirements.0.range=0.0.0
      units.#.hostRequirements.1.namespace=org.eclipse.equinox.p2.eclipse.type
      units.#.hostRequirements.1.name=bundle
      units.#.hostRequirements.1.range=[1.0.0,2.0.0)
      units.#.hostRequirements.1.greedy=false
      units.#.touchpoint.id=org.eclipse.equinox.p2.osgi
      units.#.touchpoint.version=1.0.0
      units.#.instructions.install=installBundle(bundle:${artifact});
      units.#.instructions.uninstall=uninstallBundle(bundle:${artifact});
      units.#.instructions.configure=setStartLevel(startLevel:%3$d);markStarted(started:true);
      units.#.instructions.unconfigure=setStartLevel(startLevel:-1);markStarted(started:false);
      """;

  /** The level at which Eclipse's own products start Declarative Services. */
  private static final int RUNTIME_LEVEL = 2;

  private static final int USUAL_LEVEL = 4;

  private StartAdvice() {}

  /** The text of a feature's {@code p2.inf}. */
  static String of(List<Plugin> plugins, String version) {
    StringBuilder advice = new StringBuilder();
    for (int i = 0; i < plugins.size(); i++) {
      Plugin plugin = plugins.get(i);
      int level = plugin.isOurs() ? USUAL_LEVEL : RUNTIME_LEVEL;
      advice.append(UNIT.formatted(plugin.id(), version, level).replace("#", String.valueOf(i)));
    }
    return advice.toString();
  }
}
