package org.coppice.formats;

import java.io.IOException;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.core.text.Corpora;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Languages;
import org.coppice.formats.common.Tally;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * A folder and those below it, in the order of their paths. Each file goes to the format that
 * accepts it, a plug-in's too. Files in other languages or in no format are counted.
 */
@Component(property = Services.NAME + "=folder")
public final class FolderFormat implements CorpusFormat {
  private final Services services;

  /** Reads with the formats that these services have. */
  @Activate
  public FolderFormat(@Reference Services services) {
    this.services = services;
  }

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.FOLDER.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Tally tally = new Tally(pairs);
    Progress summing =
        new Progress() {
          @Override
          public void warn(String message) {
            progress.warn(message);
          }

          @Override
          public void count(String name, long value) {
            tally.leaveOut(name, value);
          }
        };
    for (CorpusSource part : new FolderPlan(source, tally).parts()) {
      try {
        if (Corpora.isReadable(services, part)) {
          Corpora.read(services, part, tally::pass, summing);
        } else {
          tally.leaveOut(FolderPlan.OTHER_FILES, 1);
        }
      } catch (Languages.Absent e) {
        tally.leaveOut(FolderPlan.OTHER_LANGUAGES, 1);
      }
    }
    tally.report(source.path(), progress);
    if (tally.kept() == 0) {
      throw new CoppiceException(
          source.path() + ": no file in it has pairs; check --source-lang and --target-lang");
    }
    if (source.sourceLanguage() == null && source.targetLanguage() == null) {
      progress.warn("no languages were named, so each file was read in its own direction");
    }
  }
}
