package org.coppice.web.http;

/**
 * A file that a caller has sent, in memory.
 *
 * @param name safe as the name of a file on any system, in an address and in a header
 */
public record Upload(String name, byte[] bytes) {
  /** At four bytes a letter, this leaves room within the 255 bytes that file systems allow. */
  private static final int LONGEST_NAME = 50;

  /** Keeps of the name that the caller gave only the end of its last part, in harmless letters. */
  public Upload {
    int[] letters =
        name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1)
            .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "_")
            .codePoints()
            .toArray();
    int kept = Math.min(letters.length, LONGEST_NAME);
    name = new String(letters, letters.length - kept, kept).replaceFirst("^(?=\\.|$)", "file");
  }
}
