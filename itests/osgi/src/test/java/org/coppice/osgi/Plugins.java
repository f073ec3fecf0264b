package org.coppice.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.test.Coppice;
import org.osgi.service.component.annotations.Component;

/** Builds the packages under {@code plugins} as bundles, as bnd would in their author's build. */
public final class Plugins {
  private Plugins() {}

  /** Builds one into a folder. Its symbolic name is its short name. */
  public static Path build(String name, Path folder) throws Exception {
    try (Builder bnd = new Builder()) {
      bnd.addClasspath(location(Plugins.class));
      bnd.addClasspath(Coppice.home().resolve("bundles/org.coppice.api.jar").toFile());
      bnd.addClasspath(location(Component.class));
      bnd.setBundleSymbolicName(name);
      bnd.setPrivatePackage(Plugins.class.getPackageName() + ".plugins." + name);
      bnd.setProperty("-noimportjava", "true");
      Jar jar = bnd.build();
      assertThat(bnd.getErrors()).isEmpty();
      Path file = Files.createDirectories(folder).resolve(name + ".jar");
      jar.write(file.toFile());
      return file;
    }
  }

  private static File location(Class<?> type) throws Exception {
    return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
