package org.coppice.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * An Eclipse feature. It includes only Coppice's own bundles. It merely asks for the others, in any
 * version that their importers accept, so that p2 keeps those that an installation has.
 *
 * @param name its name in Karaf
 * @param features the names of the features that it needs
 * @param started those of its bundles that must be started
 */
record Feature(
    String name,
    String description,
    List<String> features,
    List<Plugin> plugins,
    List<Plugin> started) {
  static final String SOURCES = "coppice-sources";

  /** The id of the feature that has this name in Karaf. */
  static String id(String name) {
    return "org." + name.replace('-', '.') + ".feature";
  }

  String id() {
    return id(name);
  }

  /** Writes the feature as a folder. */
  void write(Path folder, String version) throws IOException {
    StringBuilder xml = new StringBuilder();
    xml.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <feature id="%s" version="%s" label="%s" provider-name="Coppice">
          <description>%s.</description>
          <license url="https://www.apache.org/licenses/LICENSE-2.0">Coppice is under the Apache License 2.0. The file NOTICE of this site lists the licences of its libraries.</license>
          <requires>
        """
            .formatted(id(), version, label(), Site.escape(description)));
    for (String needed : features) {
      xml.append(
          "    <import feature=\"%s\" version=\"%s\" match=\"perfect\"/>\n"
              .formatted(id(needed), version));
    }
    for (Plugin plugin : plugins) {
      if (!plugin.isOurs()) {
        String lowest =
            plugins.stream()
                .flatMap(importer -> importer.lowestVersionOf(plugin).stream())
                .findFirst()
                .orElse("0.0.0");
        xml.append(
            "    <import plugin=\"%s\" version=\"%s\" match=\"greaterOrEqual\"/>\n"
                .formatted(plugin.id(), lowest));
      }
    }
    xml.append("  </requires>\n");
    for (Plugin plugin : plugins) {
      if (plugin.isOurs()) {
        xml.append(
            "  <plugin id=\"%s\" version=\"%s\" unpack=\"false\"/>\n"
                .formatted(plugin.id(), plugin.version()));
      }
    }
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("feature.xml"), xml.append("</feature>\n"));
    Files.writeString(folder.resolve("p2.inf"), StartAdvice.of(started, version));
  }

  private String label() {
    return name.replaceFirst("^coppice", "Coppice").replaceFirst("-", " ");
  }
}
