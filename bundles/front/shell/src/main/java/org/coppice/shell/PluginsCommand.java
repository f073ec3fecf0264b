package org.coppice.shell;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.Services;
import org.coppice.api.UsageException;
import org.coppice.api.command.DeployFolder;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.ServiceDescription.Setting;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=plugins")
@Command(description = "Lists the services by kind and name, with their bundles and settings.")
public final class PluginsCommand implements Subcommand {
  @Parameters(
      paramLabel = "KIND|NAME",
      description =
          "Show only these kinds or services, such as learner or hiero. A service that is named shows its configuration PID.")
  private List<String> wanted = new ArrayList<>();

  @Option(names = "--json", description = "Print a JSON array with one object for each service.")
  private boolean json;

  @Override
  public void run(Invocation call) throws IOException {
    List<ServiceDescription> services = select(call.service(Catalogue.class).services());
    if (call.inShell()) { // Any other call has had these warnings at its start.
      for (DeployFolder.Entry entry : call.service(DeployFolder.class).entries()) {
        if (!entry.working()) {
          call.work().progress().warn(entry.file() + " " + entry.report());
        }
      }
    }
    if (json) {
      printJson(services, call.out());
    } else {
      printText(services, call.out());
    }
  }

  private List<ServiceDescription> select(List<ServiceDescription> all) {
    for (String word : wanted) {
      if (all.stream().noneMatch(service -> matches(service, word))) {
        List<String> kinds = all.stream().map(ServiceDescription::kind).distinct().toList();
        throw new UsageException(
            "there is no kind or service '"
                + word
                + "'; the kinds are "
                + String.join(", ", kinds));
      }
    }
    return all.stream()
        .filter(service -> wanted.isEmpty() || wanted.stream().anyMatch(w -> matches(service, w)))
        .toList();
  }

  private static boolean matches(ServiceDescription service, String word) {
    return service.kind().equals(word) || service.name().equals(word);
  }

  private void printText(List<ServiceDescription> services, PrintWriter out) {
    String kind = "";
    for (ServiceDescription service : services) {
      if (!service.kind().equals(kind)) {
        out.println((kind.isEmpty() ? "" : "\n") + service.kind());
        kind = service.kind();
      }
      String ranking = service.ranking() == 0 ? "" : ", ranking " + service.ranking();
      out.printf("  %-16s %s %s%s\n", service.name(), service.bundle(), service.version(), ranking);
      if (wanted.contains(service.name()) && !service.pid().isEmpty()) {
        out.println("    PID " + service.pid());
      }
      for (Setting setting : service.settings()) {
        String options =
            setting.options().isEmpty() ? "" : " (" + String.join(", ", setting.options()) + ")";
        String assignment = setting.key() + "=" + setting.value();
        out.printf("    %-24s %s%s\n", assignment, setting.description(), options);
      }
    }
  }

  private static void printJson(List<ServiceDescription> services, PrintWriter out)
      throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartArray();
      for (ServiceDescription service : services) {
        json.writeStartObject();
        json.writeStringField("kind", service.kind());
        json.writeStringField("name", service.name());
        json.writeStringField("bundle", service.bundle());
        json.writeStringField("version", service.version());
        json.writeStringField("pid", service.pid());
        json.writeNumberField("ranking", service.ranking());
        json.writeArrayFieldStart("settings");
        for (Setting setting : service.settings()) {
          writeSetting(setting, json);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    out.println();
  }

  private static void writeSetting(Setting setting, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("key", setting.key());
    json.writeStringField("type", setting.type());
    json.writeStringField("value", setting.value());
    json.writeFieldName("options");
    json.writeArray(setting.options().toArray(String[]::new), 0, setting.options().size());
    json.writeStringField("description", setting.description());
    json.writeEndObject();
  }
}
