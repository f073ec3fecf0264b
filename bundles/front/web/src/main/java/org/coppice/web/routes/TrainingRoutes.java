package org.coppice.web.routes;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.coppice.api.Progress;
import org.coppice.api.Settings;
import org.coppice.api.pipeline.Job;
import org.coppice.api.pipeline.Pipeline;
import org.coppice.api.pipeline.ServiceDescription;
import org.coppice.api.pipeline.Step;
import org.coppice.api.pipeline.TrainingRequest;
import org.coppice.core.inspect.LearnStep;
import org.coppice.web.http.Exchange;
import org.coppice.web.http.Fields;
import org.coppice.web.http.Refusal;
import org.coppice.web.http.Route;
import org.coppice.web.served.Platform;
import org.coppice.web.served.ServedModel;
import org.coppice.web.served.Workshop;

/** Training as it was recorded and as it runs in this process, and the plug-ins that it can use. */
public record TrainingRoutes(Workshop shop) {
  /** A job, with the name of its model's folder but never its path. */
  record JobView(
      int id,
      String model,
      String pipeline,
      Job.State state,
      String stage,
      String position,
      String detail,
      List<StageView> stages) {}

  record Jar(String file, boolean working, String report) {}

  record Plugins(List<ServiceDescription> services, List<Jar> deployed) {}

  /** All of them. */
  public List<Route> routes() {
    return List.of(
        Route.get(
            "/api/models/{model}/history",
            exchange -> shop.model(exchange).read(model -> StageView.of(model.history()))),
        Route.change("/api/models/{model}/learn", this::learn),
        Route.get(
            "/api/jobs",
            exchange ->
                shop.platform().training().jobs().stream().map(TrainingRoutes::view).toList()),
        Route.get("/api/jobs/{job}", exchange -> view(job(exchange))),
        Route.change("/api/jobs/{job}/pause", exchange -> control(exchange, Job::pause)),
        Route.change("/api/jobs/{job}/resume", exchange -> control(exchange, Job::resume)),
        Route.change("/api/jobs/{job}/cancel", exchange -> control(exchange, Job::cancel)),
        Route.change(
            "/api/jobs/{job}/swap",
            exchange ->
                control(
                    exchange,
                    job ->
                        job.swap(
                            exchange.fields().text("kind", "learner"),
                            exchange.fields().texts("use")))),
        Route.get("/api/plugins", exchange -> plugins()));
  }

  /** Takes these few settings and no others, since a setting can name a file. */
  private Object learn(Exchange exchange) throws IOException {
    ServedModel model = shop.model(exchange);
    Fields fields = exchange.fields();
    String saveAs = fields.text("saveAs");
    if (!saveAs.matches("[\\p{L}\\p{N}_-]{1,40}")) {
      throw Refusal.invalid("saveAs parameter must be up to 40 letters, digits and hyphens");
    }
    Settings changes = changes(fields).with("save-as", saveAs);
    Platform platform = shop.platform();
    Settings settings =
        model.read(
            snapshot ->
                LearnStep.settings(snapshot, changes, platform.services(), platform.catalogue()));
    Pipeline pipeline = new Pipeline(LearnStep.STAGE, List.of(Step.of(LearnStep.STAGE, settings)));
    TrainingRequest request =
        TrainingRequest.of(model.folder(), pipeline)
            .extend()
            .work(shop.threads(), shop.seed())
            .build();
    return view(shop.platform().training().start(request, Progress.SILENT));
  }

  private static Settings changes(Fields fields) {
    Settings changes = Settings.NONE;
    if (fields.has("learner")) {
      changes = changes.with("use", fields.text("learner"));
    }
    if (fields.has("epochs")) {
      changes = changes.with("epochs", fields.integer("epochs", 1, 1, 1000));
    }
    if (fields.has("chooseEpoch")) {
      changes = changes.with("choose-epoch", fields.flag("chooseEpoch"));
    }
    return changes;
  }

  private Job job(Exchange exchange) {
    int id = exchange.number("job");
    return shop.platform().training().jobs().stream()
        .filter(job -> job.id() == id)
        .findFirst()
        .orElseThrow(() -> new Refusal(404, "There is no job " + id));
  }

  private JobView control(Exchange exchange, Consumer<Job> action) {
    Job job = job(exchange);
    action.accept(job);
    return view(job);
  }

  private static JobView view(Job job) {
    Job.Status status = job.status();
    return new JobView(
        job.id(),
        String.valueOf(job.request().model().toAbsolutePath().normalize().getFileName()),
        job.request().pipeline().name(),
        status.state(),
        status.step(),
        status.position(),
        status.detail(),
        StageView.of(job.history()));
  }

  private Plugins plugins() {
    return new Plugins(
        shop.platform().catalogue().services(),
        shop.platform().deployFolder().entries().stream()
            .map(
                jar ->
                    new Jar(String.valueOf(jar.file().getFileName()), jar.working(), jar.report()))
            .toList());
  }
}
