package org.coppice.web.libre;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.api.translate.Translation;
import org.coppice.api.translate.Translator;
import org.coppice.web.documents.TranslatedFiles;
import org.coppice.web.documents.UploadedDocument;
import org.coppice.web.http.ApiRequest;
import org.coppice.web.http.BoundedExecutor;
import org.coppice.web.http.Download;
import org.coppice.web.http.Parameters;
import org.coppice.web.http.Refusal;
import org.coppice.web.served.Direction;
import org.coppice.web.served.ServerContext;

/** LibreTranslate's translation of files: the answer is an address to download the result from. */
record FileRoutes(ServerContext server, Detector detector, TranslatedFiles translated) {
  /** As many texts as tell a file's language. */
  private static final int SAMPLE_TEXTS = 200;

  Object translate(ApiRequest call) throws IOException {
    Parameters parameters = call.parameters();
    UploadedDocument upload = UploadedDocument.of(server, call);
    String given = parameters.text("source");
    String target = parameters.text("target");
    LanguagePairs among = LanguagePairs.of(server.models(), parameters);
    among.require(target);
    String source =
        given.equalsIgnoreCase(LibreRoutes.AUTO) ? detect(upload, target, among, call) : given;
    Direction way =
        among
            .between(source, target)
            .orElseThrow(() -> Refusal.invalid("the file is in the target language already"));
    Translator translator = way.translator();
    UploadedDocument.Filled filled =
        upload.fill(
            way,
            requests ->
                server
                    .executor()
                    .runAll(
                        call.deadline(),
                        requests.stream()
                            .<BoundedExecutor.Task<Translation>>map(
                                request -> () -> translator.translate(request).get(0))
                            .toList()));
    Download file = new Download(filled.name(), filled.content());
    return Map.of(
        "translatedFileUrl",
        call.baseUrl() + "/download_file/" + translated.add(file) + "." + file.encodedName(),
        "report",
        filled.report(),
        "warnings",
        filled.warnings());
  }

  private String detect(
      UploadedDocument upload, String target, LanguagePairs among, ApiRequest call)
      throws IOException {
    String sample =
        upload.segments(null, target).stream()
            .limit(SAMPLE_TEXTS)
            .map(request -> request.text().replaceAll("<[^<>]*>", " "))
            .collect(Collectors.joining(" "));
    return server
        .executor()
        .run(
            call.deadline(),
            () -> detector.sourcesOf(List.of(sample), among.tags(), among.sourcesOf(target)))
        .get(0)
        .language();
  }

  Download download(ApiRequest call) {
    return translated
        .find(call.variable("file").replaceFirst("(?s)\\..*", ""))
        .orElseThrow(
            () ->
                new Refusal(
                    404,
                    "There is no such file; a translated file is deleted after %d s"
                        .formatted(server.limits().files().keepSeconds())));
  }
}
