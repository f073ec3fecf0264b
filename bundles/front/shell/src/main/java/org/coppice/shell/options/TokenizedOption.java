package org.coppice.shell.options;

import picocli.CommandLine.Option;

/** {@code --tokenized}, for commands that read text. */
public final class TokenizedOption {
  @Option(
      names = "--tokenized",
      description = "The text is tokens between spaces; do not tokenise, recase or unescape it.")
  private boolean tokenized;

  public boolean isSet() {
    return tokenized;
  }
}
