package org.coppice.model.folder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coppice.api.corpus.TextPair;
import org.coppice.api.pipeline.Artefact;
import org.coppice.api.pipeline.ModelEditor;
import org.coppice.api.pipeline.ModelView;
import org.coppice.core.io.BinaryInput;
import org.coppice.core.io.FileFormat;

/** The pairs that were added to a model after training. */
public final class PairLog {
  private static final FileFormat FORMAT = new FileFormat("added pairs", 2);
  private static final String FILE = "pairs.bin";

  private PairLog() {}

  /** A model's added pairs, oldest first. */
  public static List<TextPair> read(ModelView model) throws IOException {
    List<TextPair> pairs = new ArrayList<>();
    if (model.find(Artefact.ADDED_PAIRS).isPresent()) {
      BinaryInput in = FORMAT.load(model.folder(Artefact.ADDED_PAIRS).resolve(FILE));
      for (int left = in.readInt(); left > 0; left--) {
        pairs.add(
            in.version() == 1
                ? new TextPair(in.readString(), in.readString())
                : PairCodec.decode(in.readBytes()));
      }
    }
    return pairs;
  }

  static void append(ModelEditor model, List<TextPair> more) throws IOException {
    List<TextPair> pairs = read(model);
    pairs.addAll(more);
    replace(model, pairs);
  }

  /** Makes these the model's added pairs. */
  public static void replace(ModelEditor model, List<TextPair> pairs) throws IOException {
    if (pairs.isEmpty()) {
      model.remove(Artefact.ADDED_PAIRS);
      return;
    }
    FORMAT.write(
        model.create(Artefact.named(Artefact.ADDED_PAIRS)).resolve(FILE),
        out -> {
          out.writeInt(pairs.size());
          for (TextPair pair : pairs) {
            out.writeBytes(PairCodec.encode(pair));
          }
        });
  }
}
