package org.coppice.eclipse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads Karaf's features, which are the one list of what belongs together. */
final class KarafFeatures {
  private KarafFeatures() {}

  static List<Feature> read(Path file, Path repository)
      throws IOException, ParserConfigurationException, SAXException {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getDocumentElement();
    List<Feature> features = new ArrayList<>();
    for (Element feature : children(root, "feature")) {
      String name = feature.getAttribute("name");
      List<Plugin> plugins = new ArrayList<>();
      List<Plugin> started = new ArrayList<>();
      for (Element bundle : children(feature, "bundle")) {
        Plugin plugin = Plugin.of(jar(bundle.getTextContent(), repository));
        plugins.add(plugin);
        if ((plugin.isOurs() || plugin.hasActivator())
            && !bundle.getAttribute("start").equals("false")) {
          started.add(plugin);
        }
      }
      if (name.equals("coppice-core")) {
        // Karaf has it built in.
        Plugin admin = Plugin.of(repository.resolve("runtime/org.apache.felix.configadmin.jar"));
        plugins.add(admin);
        started.add(admin);
      }
      List<String> needed =
          children(feature, "feature").stream()
              .map(Element::getTextContent)
              .filter(other -> other.startsWith("coppice"))
              .toList();
      features.add(
          new Feature(name, feature.getAttribute("description"), needed, plugins, started));
    }
    return features;
  }

  private static Path jar(String url, Path repository) {
    String[] parts = url.substring("mvn:".length()).split("/", -1);
    return repository.resolve(
        "%1$s/%2$s/%3$s/%2$s-%3$s.jar".formatted(parts[0].replace('.', '/'), parts[1], parts[2]));
  }

  private static List<Element> children(Element parent, String tag) {
    NodeList nodes = parent.getChildNodes();
    return IntStream.range(0, nodes.getLength())
        .mapToObj(nodes::item)
        .filter(node -> node.getNodeName().equals(tag))
        .map(Element.class::cast)
        .toList();
  }
}
