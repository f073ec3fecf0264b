package org.coppice.web.served;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.coppice.api.Progress;
import org.coppice.api.Work;
import org.coppice.core.io.Folders;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Limits;

/**
 * What the routes of one server share.
 *
 * @param executor for translating and looking into models
 * @param writer for corrections, which a model takes one at a time
 * @param threads how many threads a training job may keep busy
 * @param log the operator's console
 */
public record ServerContext(
    Platform platform,
    ServedModels models,
    Limits limits,
    BoundedExecutor executor,
    BoundedExecutor writer,
    int threads,
    long seed,
    Progress log)
    implements AutoCloseable {
  /** Work that needs a scratch folder. */
  @FunctionalInterface
  public interface Task<T> {
    T with(Work work) throws IOException;
  }

  /** The model that an address names. */
  public ServedModel model(ApiRequest call) {
    return models.named(call.variable("model"));
  }

  /** Reads from the model that an address names, when its turn comes. */
  public <T> T read(ApiRequest call, ServedModel.Reading<T> reading) throws IOException {
    ServedModel model = model(call);
    return executor.run(call.deadline(), () -> model.read(reading));
  }

  /** The process's own temporary folder will not do: it goes while the last requests still run. */
  public <T> T withScratch(Progress progress, Task<T> task) throws IOException {
    Path scratch = Files.createTempDirectory("coppice-request-");
    try {
      return task.with(new Work(1, seed, scratch, progress));
    } finally {
      Folders.delete(scratch);
    }
  }

  @Override
  public void close() {
    executor.close();
    writer.close();
    models.close();
  }
}
