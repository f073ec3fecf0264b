package org.coppice.shell.kit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coppice.api.CoppiceException;
import org.coppice.api.UsageException;

/**
 * A Maven project with one service and its contract test.
 *
 * @param name the service's name, and the project's artifact id
 * @param version the Maven version of Coppice to build against
 * @param repository the address of a Maven repository that has that version
 * @param usage the commands that put the deployed service to work
 */
record PluginProject(
    PluginKind kind,
    String name,
    String javaPackage,
    String version,
    String repository,
    String usage) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");
  private static final String RESERVED =
      "abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|strictfp|super|switch|synchronized|this|throw|throws|transient|true|try|void|volatile|while";

  PluginProject {
    if (!name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
      throw new UsageException(
          "'%s' cannot name a service; give --name with a-z, digits and hyphens, as in my-%s"
              .formatted(name, kind));
    }
    if (javaPackage.matches("java(\\..*)?")
        || !Stream.of(javaPackage.split("\\.", -1))
            .allMatch(part -> part.matches("[A-Za-z]\\w*") && !part.matches(RESERVED))) {
      throw new UsageException(
          "'" + javaPackage + "' cannot name a Java package; give one such as com.example");
    }
  }

  /** The service's class: {@code MyLearner} for the learner {@code my} or {@code my-learner}. */
  String className() {
    String words = name.endsWith("-" + kind) ? name : name + "-" + kind;
    String camel =
        Pattern.compile("(?:^|-)(.)")
            .matcher(words)
            .replaceAll(first -> first.group(1).toUpperCase(Locale.ROOT));
    return camel.equals(kind.service.getSimpleName()) ? "My" + camel : camel;
  }

  /** The service's source file, within the project. */
  Path source() {
    return Path.of("src/main/java", javaPackage.replace('.', '/'), className() + ".java");
  }

  /** Writes the project into a folder that is new or empty. */
  void write(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new CoppiceException(folder + ": this folder is not empty; name a new one");
        }
      }
    }
    Path test = Path.of("src/test/java", javaPackage.replace('.', '/'), className() + "Test.java");
    fill("pom", folder.resolve("pom.xml"));
    fill("readme", folder.resolve("README.md"));
    fill(kind.toString(), folder.resolve(source()));
    fill("test", folder.resolve(test));
  }

  private void fill(String template, Path file) throws IOException {
    Map<String, String> values =
        Map.of(
            "kind", kind.toString(),
            "name", name,
            "package", javaPackage,
            "class", className(),
            "service", kind.service.getSimpleName(),
            "servicePackage", kind.service.getPackageName(),
            "version", version,
            "repository", repository.replace("&", "&amp;"),
            "usage", usage);
    String text;
    try (InputStream in = PluginProject.class.getResourceAsStream(template + ".template")) {
      text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
    Files.createDirectories(file.getParent());
    Files.writeString(
        file,
        PLACEHOLDER
            .matcher(text)
            .replaceAll(
                key -> Matcher.quoteReplacement(Objects.requireNonNull(values.get(key.group(1))))),
        StandardOpenOption.CREATE_NEW);
  }
}
