package org.coppice.shell.frame;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.coppice.api.CoppiceException;
import org.coppice.api.Settings;
import org.coppice.api.command.Commands.Completion;
import org.coppice.api.pipeline.Catalogue;
import org.coppice.api.pipeline.ModelSnapshot;
import org.coppice.api.pipeline.Models;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Stage;
import org.coppice.api.pipeline.Training;
import org.coppice.core.artefact.WeightSets;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Works out what may come next on a command line, from its syntax and the installed services. */
final class Completions {
  private final BorrowedServices borrowed;

  Completions(BorrowedServices borrowed) {
    this.borrowed = borrowed;
  }

  Completion after(CommandLine command, List<String> arguments) {
    if (!command.getSubcommands().isEmpty()) {
      CommandLine child =
          arguments.isEmpty() ? null : command.getSubcommands().get(arguments.get(0));
      return child == null
          ? new Completion(List.copyOf(command.getSubcommands().keySet()), false)
          : after(child, arguments.subList(1, arguments.size()));
    }
    CommandSpec spec = command.getCommandSpec();
    OptionSpec last =
        arguments.isEmpty() ? null : spec.optionsMap().get(arguments.get(arguments.size() - 1));
    if (last != null && last.arity().max() > 0) {
      return new Completion(values(spec, last, arguments), takesPath(last));
    }
    List<String> options =
        spec.options().stream()
            .filter(option -> !option.hidden())
            .filter(option -> option.isMultiValue() || !arguments.contains(option.longestName()))
            .map(OptionSpec::longestName)
            .toList();
    List<String> words = new ArrayList<>(options);
    if (spec.positionalParameters().stream()
        .anyMatch(each -> each.paramLabel().equals("VARIANT"))) {
      weightSets(arguments).forEach(name -> words.add("weights=" + name));
      serviceNames("learner"::equals).forEach(name -> words.add("learner=" + name));
    }
    return new Completion(
        words, spec.positionalParameters().stream().anyMatch(Completions::takesPath));
  }

  private static boolean takesPath(ArgSpec argument) {
    return List.of(argument.auxiliaryTypes()).contains(Path.class)
        || argument.paramLabel().contains("FILE");
  }

  private List<String> values(CommandSpec command, OptionSpec option, List<String> arguments) {
    if (option.completionCandidates() != null) {
      return StreamSupport.stream(option.completionCandidates().spliterator(), false)
          .map(value -> value.toLowerCase(Locale.ROOT))
          .toList();
    }
    if (option.longestName().equals("--weights") || option.paramLabel().equals("WEIGHTS")) {
      return weightSets(arguments);
    }
    String name = option.longestName().replaceFirst("^-+", "");
    return switch (name) {
      case "pipeline" -> borrowed.best(Training.class).pipelines();
      case "set" -> settings();
      case "until" -> serviceNames(kind -> kind.equals("stage"));
      case "use" -> serviceNames(kind -> kind.contains(command.name().replace("coppice ", "")));
      default -> {
        String singular = name.replaceFirst("s$", "");
        yield takesPath(option) ? List.of() : serviceNames(kind -> kind.endsWith(singular));
      }
    };
  }

  /** Those of the model that the line names, if it does. */
  private List<String> weightSets(List<String> arguments) {
    int folder = arguments.lastIndexOf("--model") + 1;
    if (folder == 0 || folder == arguments.size()) {
      return List.of();
    }
    try (ModelSnapshot model = borrowed.best(Models.class).open(Path.of(arguments.get(folder)))) {
      return WeightSets.names(model);
    } catch (IOException | CoppiceException | InvalidPathException noModel) {
      return List.of();
    }
  }

  private List<String> serviceNames(Predicate<String> kind) {
    return borrowed.best(Catalogue.class).services().stream()
        .filter(service -> kind.test(service.kind()))
        .map(ServiceDescription::name)
        .distinct()
        .toList();
  }

  /** Each stage's own settings, and those of every service of a kind that it uses. */
  private List<String> settings() {
    List<ServiceDescription> services = borrowed.best(Catalogue.class).services();
    SortedSet<String> keys = new TreeSet<>();
    borrowed
        .byName(Stage.class)
        .forEach(
            (stage, reference) -> {
              Set<String> kinds = kindsUsedBy(borrowed.borrow(reference));
              for (ServiceDescription service : services) {
                boolean own = service.kind().equals("stage") && service.name().equals(stage);
                if (own || kinds.contains(service.kind())) {
                  service.settings().forEach(each -> keys.add(stage + "." + each.key() + "="));
                }
              }
            });
    return List.copyOf(keys);
  }

  private static Set<String> kindsUsedBy(Stage stage) {
    try {
      return stage.plan(Settings.NONE, Set.of()).services().keySet().stream()
          .map(kind -> ServiceDescription.kindOf(kind.getName()))
          .collect(Collectors.toSet());
    } catch (CoppiceException needsSettingsOrFiles) {
      return Set.of();
    }
  }
}
