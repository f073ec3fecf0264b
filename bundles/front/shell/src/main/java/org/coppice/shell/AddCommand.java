package org.coppice.shell;

import java.io.IOException;
import org.coppice.api.Services;
import org.coppice.api.command.Invocation;
import org.coppice.api.command.Subcommand;
import org.coppice.api.pipeline.Corrections;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Component(scope = ServiceScope.PROTOTYPE, property = Services.NAME + "=add")
@Command(description = "Teaches a model new pairs, such as corrections, without training it again.")
public final class AddCommand implements Subcommand {
  @Mixin private final CorrectionOptions options = new CorrectionOptions();

  @Override
  public void run(Invocation call) throws IOException {
    options.run(call, Corrections::add, "added");
  }
}
