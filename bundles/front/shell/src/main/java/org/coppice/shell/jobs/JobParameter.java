package org.coppice.shell.jobs;

import org.coppice.api.command.Invocation;
import org.coppice.api.pipeline.Job;
import picocli.CommandLine.Parameters;

/** The job that a command is about. */
public final class JobParameter {
  @Parameters(paramLabel = "JOB", description = "The job's number, as jobs lists it.")
  private int id;

  public Job find(Invocation call) {
    return Jobs.find(call, id);
  }
}
