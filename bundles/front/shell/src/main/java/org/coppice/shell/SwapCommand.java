package org.coppice.shell;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coppice.api.Services;
import org.coppice.api.Settings;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Job;
import org.coppice.shell.jobs.JobParameter;
import org.coppice.shell.jobs.Overrides;
import org.coppice.shell.options.SetOption;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Switches the services of a running job. */
@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=swap")
@Command(
    description = "Switches a job to another learner, service or setting, from its next batch.")
public final class SwapCommand implements Subcommand {
  @Mixin private JobParameter parameter = new JobParameter();

  @Option(names = "--learner", paramLabel = "NAME", description = "The learner.")
  private @Nullable String learner;

  @Option(names = "--operators", paramLabel = "NAME,...", description = "The forest operators.")
  private @Nullable String operators;

  @Option(names = "--forest", paramLabel = "NAME", description = "The forest generator.")
  private @Nullable String forest;

  @Option(
      names = "--use",
      paramLabel = "KIND=NAME,...",
      description = "Any other kind that plugins lists, as in decoder=chart.")
  private Map<String, String> others = new LinkedHashMap<>();

  @Mixin private SetOption set = new SetOption();

  @Override
  public void run(Invocation call) {
    Map<String, String> swaps = new LinkedHashMap<>(others);
    Optional.ofNullable(learner).ifPresent(name -> swaps.put("learner", name));
    Optional.ofNullable(operators).ifPresent(names -> swaps.put("forest-operator", names));
    Optional.ofNullable(forest).ifPresent(name -> swaps.put("forest-generator", name));
    Settings settings = Overrides.of(set);
    if (swaps.isEmpty() && settings.equals(Settings.NONE)) {
      throw new UsageException("say what to swap, as in --learner NAME or --set learn.rate=0.1");
    }
    Map<String, List<String>> services = new LinkedHashMap<>();
    List<String> changes = new ArrayList<>();
    swaps.forEach(
        (kind, names) -> {
          services.put(kind, Stream.of(names.split(",", -1)).map(String::strip).toList());
          changes.add("the " + kind + " " + names);
        });
    settings.values().forEach((key, value) -> changes.add(key + "=" + value));
    Job job = parameter.find(call);
    job.swap(services, settings);
    changes.forEach(
        change ->
            call.out().println("job " + job.id() + " uses " + change + " from its next batch"));
  }
}
