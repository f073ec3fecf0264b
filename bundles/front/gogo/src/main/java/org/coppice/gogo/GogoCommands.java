package org.coppice.gogo;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.coppice.api.Services;
import org.coppice.api.command.Commands;
import org.coppice.api.command.Subcommand;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps one Gogo function registered for each installed command. */
@Component(service = {})
public final class GogoCommands {
  private final BundleContext context;
  private final Commands commands;
  private final Map<ServiceReference<Subcommand>, ServiceRegistration<Function>> functions =
      new ConcurrentHashMap<>();

  /** Registers in this context, and runs through these commands. */
  @Activate
  public GogoCommands(BundleContext context, @Reference Commands commands) {
    this.context = context;
    this.commands = commands;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCommand(ServiceReference<Subcommand> command) {
    if (command.getProperty(Services.NAME) instanceof String name) {
      functions.put(command, register(context, name, new GogoFunction(commands, name)));
    }
  }

  static ServiceRegistration<Function> register(
      BundleContext context, String name, Function function) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, "coppice", CommandProcessor.COMMAND_FUNCTION, name);
    return context.registerService(
        Function.class, function, FrameworkUtil.asDictionary(properties));
  }

  void removeCommand(ServiceReference<Subcommand> command) {
    ServiceRegistration<Function> function = functions.remove(command);
    if (function != null) {
      function.unregister();
    }
  }
}
