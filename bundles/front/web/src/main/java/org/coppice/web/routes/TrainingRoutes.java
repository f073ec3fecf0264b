package org.coppice.web.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.StageRecord;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.ServerContext;

/** Training as it was recorded and as it runs in this process, and the plug-ins that it can use. */
public record TrainingRoutes(ServerContext server) {
  /**
   * A job, with the name of its model's folder but never its path.
   *
   * @param served the names under which this server serves that folder
   * @param services what it has chosen, swaps included, by kind
   */
  record JobView(
      int id,
      String model,
      List<String> served,
      String pipeline,
      Map<String, List<String>> services,
      Job.State state,
      String stage,
      String position,
      String detail,
      List<StageView> stages) {}

  record Jar(String file, boolean working, String report) {}

  record Plugins(List<ServiceDescription> services, List<Jar> deployed) {}

  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/history",
            call -> server.model(call).read(model -> stages(model.history()))),
        Route.change("/api/models/{model}/learn", this::learn),
        Route.get(
            "/api/jobs",
            call -> server.platform().training().jobs().stream().map(this::view).toList()),
        Route.get("/api/jobs/{job}", call -> view(job(call))),
        Route.change("/api/jobs/{job}/pause", call -> control(call, Job::pause)),
        Route.change("/api/jobs/{job}/resume", call -> control(call, Job::resume)),
        Route.change("/api/jobs/{job}/cancel", call -> control(call, Job::cancel)),
        Route.change(
            "/api/jobs/{job}/swap",
            call ->
                control(
                    call,
                    job ->
                        job.swap(
                            call.parameters().text("kind", "learner"),
                            call.parameters().texts("use")))),
        Route.get("/api/plugins", call -> plugins()));
  }

  /** Takes these few settings and no others, since a setting can name a file. */
  private Object learn(ApiRequest call) throws IOException {
    ServedModel model = server.model(call);
    Parameters parameters = call.parameters();
    String saveAs = parameters.text("saveAs");
    if (!saveAs.matches("[\\p{L}\\p{N}_-]{1,40}")) {
      throw Refusal.invalid("saveAs parameter must be up to 40 letters, digits and hyphens");
    }
    Settings changes = changes(parameters).with("save-as", saveAs);
    TrainingRequest request =
        model
            .read(
                snapshot -> server.platform().learning().request(model.folder(), snapshot, changes))
            .work(server.threads(), server.seed())
            .build();
    return view(server.platform().training().start(request, Progress.SILENT));
  }

  private static Settings changes(Parameters parameters) {
    Settings changes = Settings.NONE;
    if (parameters.has("learner")) {
      changes = changes.with("use", parameters.text("learner"));
    }
    if (parameters.has("epochs")) {
      changes = changes.with("epochs", parameters.integer("epochs", 1, 1, 1000));
    }
    if (parameters.has("chooseEpoch")) {
      changes = changes.with("choose-epoch", parameters.flag("chooseEpoch"));
    }
    return changes;
  }

  private Job job(ApiRequest call) {
    int id = call.number("job");
    return server.platform().training().jobs().stream()
        .filter(job -> job.id() == id)
        .findFirst()
        .orElseThrow(() -> new Refusal(404, "There is no job " + id));
  }

  private JobView control(ApiRequest call, Consumer<Job> action) {
    Job job = job(call);
    action.accept(job);
    return view(job);
  }

  private JobView view(Job job) {
    Job.Status status = job.status();
    return new JobView(
        job.id(),
        String.valueOf(job.request().model().toAbsolutePath().normalize().getFileName()),
        server.models().all().stream()
            .filter(model -> isSame(model.folder(), job.request().model()))
            .map(ServedModel::name)
            .toList(),
        job.request().pipeline().name(),
        job.services(),
        status.state(),
        status.step(),
        status.position(),
        status.detail(),
        stages(job.history()));
  }

  private List<StageView> stages(List<StageRecord> history) {
    return StageView.of(history, server.platform().catalogue());
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException gone) {
      return false;
    }
  }

  private Plugins plugins() {
    return new Plugins(
        server.platform().catalogue().services(),
        server.platform().deployFolder().entries().stream()
            .map(
                jar ->
                    new Jar(String.valueOf(jar.file().getFileName()), jar.working(), jar.report()))
            .toList());
  }
}
