package org.coppice.shell.kit;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Catalogue;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a plug-in's project, and says how to build it and switch it on. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=new-plugin")
@Command(description = "Writes the Maven project of a new plug-in, with its contract test.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class NewPluginCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
  private PluginKind kind;

  @Parameters(index = "1", paramLabel = "DIR", description = "The folder to make.")
  private Path folder;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description =
          "What pipelines and commands will call the service (default: the folder's name).")
  private @Nullable String name;

  @Option(
      names = "--package",
      paramLabel = "NAME",
      description = "The Java package and Maven group (default: com.example).")
  private String javaPackage = "com.example";

  private final BundleContext context;

  /** A command whose projects build against the installation that this context runs in. */
  @Activate
  public NewPluginCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public void run(Invocation call) throws IOException {
    String chosen =
        Objects.requireNonNullElse(name, String.valueOf(folder.normalize().getFileName()));
    if (call.services().names(kind.service).contains(chosen)) {
      throw new UsageException(
          "there is already a %s named %s; choose another with --name".formatted(kind, chosen));
    }
    String version = context.getBundle().getVersion().toString().replace(".SNAPSHOT", "-SNAPSHOT");
    String usage = kind.usage(chosen, key -> inUse(call, key));
    PluginProject project =
        new PluginProject(kind, chosen, javaPackage, version, repository(), usage);
    project.write(folder);

    PrintWriter out = call.out();
    Path shown = folder.startsWith(call.folder()) ? call.folder().relativize(folder) : folder;
    String deploy = call.service(DeployFolder.class).path().map(Path::toString).orElse("deploy");
    out.println("Wrote the " + kind + " " + shown.resolve(project.source()));
    out.println("\nTo test, build and deploy it:");
    out.println("  mvn -f " + quoted(shown.resolve("pom.xml")) + " package");
    out.println(
        "  cp " + quoted(shown.resolve("target/" + chosen + ".jar")) + " " + quoted(deploy));
    out.println("\nTo use it:");
    out.print(usage.indent(2));
  }

  /** A host such as Karaf has no installation folder, so Maven's own repository must have it. */
  private String repository() {
    String home = context.getProperty("coppice.home");
    return home == null
        ? "file:///${settings.localRepository}"
        : Path.of(home, "repository").toUri().toString();
  }

  private static String inUse(Invocation call, String key) {
    return call.service(Catalogue.class).services().stream()
        .filter(service -> service.kind().equals("stage") && service.name().equals("learn"))
        .limit(1)
        .flatMap(learn -> learn.settings().stream())
        .filter(setting -> setting.key().equals(key) && !setting.value().isEmpty())
        .map(setting -> setting.value() + ",")
        .collect(Collectors.joining());
  }

  private static String quoted(Object path) {
    String text = path.toString();
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
