package org.coppice.formats.gettext;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.coppice.api.CoppiceException;
import org.coppice.api.Progress;
import org.coppice.api.Services;
import org.coppice.api.corpus.CorpusFormat;
import org.coppice.api.corpus.CorpusSource;
import org.coppice.api.corpus.TextPair;
import org.coppice.formats.common.Compression;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.common.Tally;
import org.coppice.formats.common.TextFile;
import org.osgi.service.component.annotations.Component;

/** gettext's compiled catalogues (GNU gettext manual, section 10.3), in either byte order. */
@Component(property = Services.NAME + "=mo")
public final class MoFormat implements CorpusFormat {
  private static final int MAGIC = 0x950412de;
  private static final int REVISION = 4;
  private static final int COUNT = 8;
  private static final int ORIGINALS = 12;
  private static final int TRANSLATIONS = 16;
  private static final int SYSTEM_DEPENDENT = 36;
  private static final char CONTEXT_END = 4;

  @Override
  public boolean accepts(CorpusSource source) throws IOException {
    return FileKind.MO.isOnlyPathOf(source);
  }

  @Override
  public void read(CorpusSource source, Consumer<TextPair> pairs, Progress progress)
      throws IOException {
    Path file = source.path();
    ByteBuffer bytes = ByteBuffer.wrap(Compression.head(file, TextFile.MAX_WHOLE));
    if (bytes.limit() == TextFile.MAX_WHOLE) {
      throw new CoppiceException(file + ": it has over 256 MB; convert it with msgunfmt");
    }
    if (word(file, bytes, 0) != MAGIC
        && word(file, bytes.order(ByteOrder.LITTLE_ENDIAN), 0) != MAGIC) {
      throw damaged(file);
    }
    List<ByteBuffer> originals = table(file, bytes, ORIGINALS);
    List<ByteBuffer> translations = table(file, bytes, TRANSLATIONS);
    boolean hasHeader = !originals.isEmpty() && !originals.get(0).hasRemaining();
    String header =
        hasHeader
            ? StandardCharsets.ISO_8859_1.decode(translations.get(0).duplicate()).toString()
            : "";
    MessageCatalogue catalogue = new MessageCatalogue(file, header);
    boolean reversed = catalogue.isReversed(source);
    MessageForms forms = catalogue.messageForms(source.targetLanguage());
    Charset charset = charset(source, header, translations, progress);
    Tally tally = new Tally(pairs);
    for (int i = hasHeader ? 1 : 0; i < originals.size(); i++) {
      String id = decode(file, originals.get(i), charset);
      forms.add(
          id.substring(0, Math.max(0, id.indexOf(CONTEXT_END))),
          List.of(id.substring(id.indexOf(CONTEXT_END) + 1).split("\0", -1)),
          List.of(decode(file, translations.get(i), charset).split("\0", -1)),
          reversed,
          tally);
    }
    if ((word(file, bytes, REVISION) & 0xFFFF) > 0) {
      tally.leaveOut("system-dependent", word(file, bytes, SYSTEM_DEPENDENT));
    }
    tally.report(file, progress);
  }

  private static List<ByteBuffer> table(Path file, ByteBuffer bytes, int pointer) {
    List<ByteBuffer> strings = new ArrayList<>();
    long total = 0;
    for (long i = 0; i < word(file, bytes, COUNT); i++) {
      long entry = word(file, bytes, pointer) + 8 * i;
      int length = word(file, bytes, entry);
      int offset = word(file, bytes, entry + 4);
      total += length;
      if (length < 0
          || offset < 0
          || (long) offset + length > bytes.limit()
          || total > 4L * bytes.limit()) {
        throw damaged(file);
      }
      strings.add(bytes.slice(offset, length));
    }
    return strings;
  }

  private static Charset charset(
      CorpusSource source, String header, List<ByteBuffer> strings, Progress progress) {
    Charset declared =
        TextFile.declared(header.getBytes(StandardCharsets.ISO_8859_1), MessageCatalogue.CHARSET);
    Charset claimed = Objects.requireNonNullElse(source.encoding(), declared);
    if (!claimed.equals(declared)
        && !declared.equals(StandardCharsets.UTF_8)
        && strings.stream()
            .flatMapToInt(string -> declared.decode(string.duplicate()).chars())
            .noneMatch(TextFile::isMisread)) {
      progress.warn(TextFile.readAsDeclared(source.path(), declared));
      claimed = declared;
    }
    if (claimed.equals(StandardCharsets.UTF_8)) {
      return claimed;
    }
    boolean multiByte = false;
    try {
      for (ByteBuffer string : strings) {
        multiByte |=
            StandardCharsets.UTF_8.newDecoder().decode(string.duplicate()).length()
                < string.remaining();
      }
    } catch (CharacterCodingException e) {
      return claimed;
    }
    if (multiByte) {
      progress.warn(TextFile.reallyUtf8(source.path(), claimed));
    }
    return StandardCharsets.UTF_8;
  }

  private static String decode(Path file, ByteBuffer string, Charset charset) {
    try {
      return charset.newDecoder().decode(string).toString();
    } catch (CharacterCodingException e) {
      throw new CoppiceException(
          file + ": a message is not valid " + charset + "; name the encoding with --encoding", e);
    }
  }

  private static int word(Path file, ByteBuffer bytes, long at) {
    if (at < 0 || at + Integer.BYTES > bytes.limit()) {
      throw damaged(file);
    }
    return bytes.getInt((int) at);
  }

  private static CoppiceException damaged(Path file) {
    return new CoppiceException(file + ": this is no MO file, or it is damaged; compile it again");
  }
}
