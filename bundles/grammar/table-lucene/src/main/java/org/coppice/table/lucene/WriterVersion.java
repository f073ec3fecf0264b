package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.SegmentInfos;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.Version;
import org.coppice.api.CoppiceException;

/**
 * The Lucene that wrote an index which this one cannot open. Every commit since Lucene 5.3 starts
 * with that version, but Lucene tells it only after it has loaded the codecs.
 */
record WriterVersion(int major, int minor, int bugfix) {
  /** Reads it from the last commit, unless that file is damaged. */
  static Optional<WriterVersion> of(Directory directory) {
    try (IndexInput in =
        directory.openInput(
            SegmentInfos.getLastCommitSegmentsFileName(directory), IOContext.READ)) {
      CodecUtil.checksumEntireFile(in);
      in.seek(CodecUtil.headerLength("segments") + StringHelper.ID_LENGTH);
      in.skipBytes(Byte.toUnsignedInt(in.readByte()));
      return Optional.of(new WriterVersion(in.readVInt(), in.readVInt(), in.readVInt()));
    } catch (IOException damaged) {
      return Optional.empty();
    }
  }

  CoppiceException mismatch(Path folder, Exception cause) {
    Version own = Version.LATEST;
    int age =
        Arrays.compare(
            new int[] {own.major, own.minor, own.bugfix}, new int[] {major, minor, bugfix});
    return new CoppiceException(
        "%s: written by Lucene %d.%d.%d, in a format that this release's Lucene %s cannot read; %s"
            .formatted(
                folder,
                major,
                minor,
                bugfix,
                own,
                age < 0
                    ? "upgrade Coppice"
                    : "use the release of Coppice that made it, or train the model again"),
        cause);
  }
}
