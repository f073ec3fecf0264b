package org.coppice.shell.frame;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.coppice.api.command.Caller;
import org.coppice.api.command.Commands;
import org.coppice.api.command.DeployFolder;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs the command that a process was started for. The launcher lives outside the framework and
 * cannot see the API, so the two meet at a type of the JDK.
 */
@Component(service = ToIntFunction.class, property = "coppice.main=true")
public final class ProcessEntry implements ToIntFunction<List<String>> {
  private final Commands commands;
  private final DeployFolder deployFolder;

  @Activate
  public ProcessEntry(@Reference Commands commands, @Reference DeployFolder deployFolder) {
    this.deployFolder = deployFolder;
    this.commands = commands;
  }

  @Override
  public int applyAsInt(List<String> words) {
    for (DeployFolder.Entry entry : deployFolder.entries()) {
      if (!entry.working()) {
        System.err.println("warning: " + entry.file() + " " + entry.report());
      }
    }
    // Java cannot tell whether standard error alone is a terminal, so the script says.
    int columns = Integer.getInteger("coppice.columns", 0);
    return commands.run(
        words,
        new Caller(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Path.of("").toAbsolutePath(),
            columns,
            /* shell= */ false));
  }
}
