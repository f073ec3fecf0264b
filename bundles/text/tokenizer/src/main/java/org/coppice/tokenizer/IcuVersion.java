package org.coppice.tokenizer;

import com.ibm.icu.util.VersionInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The version of ICU that cut a tokenizer's training text. */
record IcuVersion(String number) {
  static final IcuVersion RUNNING =
      new IcuVersion(VersionInfo.ICU_VERSION.getMajor() + "." + VersionInfo.ICU_VERSION.getMinor());

  /** Coppice 1.0 recorded none, and shipped with this one. */
  private static final IcuVersion UNRECORDED = new IcuVersion("79.1");

  private static final String FILE = "icu-version.txt";

  static IcuVersion read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    return Files.exists(file) ? new IcuVersion(Files.readString(file).strip()) : UNRECORDED;
  }

  void write(Path folder) throws IOException {
    Files.writeString(folder.resolve(FILE), number + "\n");
  }

  /** A warning, if this is not the running version and its dictionaries found the words. */
  Optional<String> mismatch(Habits habits) {
    return equals(RUNNING) || !habits.unspaced()
        ? Optional.empty()
        : Optional.of(
            "the model's words (%s) were cut by the dictionaries of ICU %s, and ICU %s may cut some differently; train the model again"
                .formatted(habits.language(), number, RUNNING.number));
  }
}
