package org.coppice.console;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.UsageException;
import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Training;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;

/** Runs the commands on standard input. All of them run, and any failure fails the whole. */
final class Script {
  private static final long POLL_MILLIS = 100;

  private final CommandProcessor processor;
  private final BuiltIns builtIns;
  private final Training training;

  Script(CommandProcessor processor, BuiltIns builtIns, Training training) {
    this.processor = processor;
    this.builtIns = builtIns;
    this.training = training;
  }

  void run(Invocation call) throws IOException {
    // A command that reads standard input gets the rest of the script, as in a Unix shell.
    InputStream in = new BufferedInputStream(call.in());
    OutputStream err = new FileOutputStream(FileDescriptor.err);
    List<String> failures = new ArrayList<>();
    int firstCode = 0;
    try (Interpreter gogo = new Interpreter(processor, in, call.outBytes(), err)) {
      doWithoutATerminal(gogo);
      Statements statements = new Statements(in, "standard input");
      List<String> history = new ArrayList<>();
      builtIns.useHistory(() -> history);
      for (String line; !builtIns.takeExit() && (line = statements.next()) != null; ) {
        if (!line.isBlank()) {
          history.add(line);
        }
        int code = gogo.run(line);
        if (code != 0) {
          failures.add("line " + statements.start());
          firstCode = firstCode == 0 ? code : firstCode;
        }
      }
      finishJobs(call.work().progress(), failures);
    }
    if (!failures.isEmpty()) {
      String message = "the script failed at " + String.join(", ", failures);
      throw firstCode == 2 ? new UsageException(message) : new CoppiceException(message);
    }
  }

  /** Gogo takes any session for a terminal: its commands ask for one, and grep writes colours. */
  private static void doWithoutATerminal(Interpreter gogo) throws IOException {
    Terminal none =
        new DumbTerminal(InputStream.nullInputStream(), OutputStream.nullOutputStream());
    none.setSize(new Size(80, 24));
    gogo.session().put(".terminal", none);
    gogo.run("grep = { gogo:grep --color=never $args }; $nothingToPrint");
  }

  /** Nobody is left to resume a job, so only a running one is waited for. */
  private void finishJobs(Progress progress, List<String> failures) throws IOException {
    for (Job job : training.jobs()) {
      try {
        while (job.status().state() == Job.State.RUNNING) {
          Thread.sleep(POLL_MILLIS);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
      Job.State state = job.status().state();
      if (state == Job.State.FAILED) {
        failures.add("job " + job.id());
      } else if (!state.hasEnded()) {
        progress.warn("job " + job.id() + " is unfinished; running its command again resumes it");
      }
    }
  }
}
