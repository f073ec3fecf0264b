package org.coppice.shell.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.coppice.core.io.LineReader;
import org.coppice.test.NeedsSharedData;
import org.coppice.test.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  @TempDir Path folder;

  /** A "¶" is a line end. */
  private static byte[] bytes(String text, Charset charset) {
    return text.replace("¶", charset.equals(StandardCharsets.UTF_8) ? "\n" : "\r\n")
        .getBytes(charset);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '´',
      textBlock =
          """
          JSON § {¶  "file": {¶    "open": "Open the file"¶  }¶}
          JSON § ["Open", "Close"]
          ANDROID § <?xml version="1.0"?>¶<resources>¶<string name="a">Open</string></resources>
          QT § <?xml version="1.0"?>¶<TS version="2.1" language="de"><context>
          XML § <?xml version="1.0"?><root><data name="a"><value>Open</value></data></root>
          XML § <catalog>¶  <title>Open the file</title>¶</catalog>
          HTML § <html><head><style>¶body { color: red }
          HTML § <div>Open¶<p>the file</p>¶</div>
          APPLE § /* Title */¶"open file" = "Open the file";
          MARKDOWN § ---¶title: Open the file¶---¶# Select a folder
          MARKDOWN § # Title¶¶Open the **file**.¶- See [this](a.md)
          SUBTITLES § WEBVTT¶¶00:01.200 --> 00:03.900¶Select a folder.
          SUBTITLES § 1¶00:00:01,200 --> 00:00:03,900¶Select a folder.
          TABLE § key,en,de¶open file,Open the file,¶save,"Save the file, then close",
          YAML § en:¶  open: Open the file¶  close: Close it
          SETTINGS § [menu]¶open = "Open the file"¶close = "Close it"
          PROPERTIES § menu.open=Open the file¶menu.close=Close it
          LATEX § % A paper¶\\documentclass{article}¶Open the file.
          PO § ´#, c-format¶msgid "Open"¶msgstr ""´
          CODE § ´#!/usr/bin/perl¶print "Open";´
          CODE § use strict;¶my $name = "Open the file";¶print $name;
          CODE § using System;¶class A¶{¶  void B() { }¶}
          CODE § import os¶def main():¶    print("Open the file")
          OFFICE § %PDF-1.7¶1 0 obj
          BINARY § a\1\2\3\4\5b
          """)
  void knowsAKindByItsContentInAnyEncoding(Structure kind, String text) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      assertThat(Structure.of(Files.write(folder.resolve("test.pl"), bytes(text, charset))))
          .contains(kind);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Otwórz plik;¶Zamknij go (teraz);¶Otevřít soubor",
        "<b>Open</b> the file¶<b>Close</b> it",
        "<b><i>Open</i></b>¶<br>¶<i>Close</i>",
        "<p>Open the file.</p>¶<p>Close it.</p>",
        "<html> is the root element.",
        "<s> a man </s>¶<s> a dog </s>",
        "{name} is missing¶{0} files¶{count, plural, one {# file} other {# files}}",
        "[Applause]¶[Music]¶Thank you.",
        "error: cannot open %s¶warning: no such file¶usage: tar FILE",
        "Edit /etc/default/user¶Run `make install`.¶![Select a folder](a.png)¶50% used",
        "Yes, please.¶No, thanks.¶Well, maybe.",
        "(a) the buyer(s) shall pay;¶(b) the seller shall deliver (on time);",
        "# 1 in the charts¶She sang it twice.",
        "x = 3 solves it.¶So we are done.",
        "a stray\0byte"
      })
  void takesProseForProse(String text) throws IOException {
    for (String name : List.of("test.pl", "test.cs", "test.ts", "a.txt", "hansards.f", "input")) {
      assertThat(
              Structure.of(Files.write(folder.resolve(name), bytes(text, StandardCharsets.UTF_8))))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a.toml, SETTINGS",
    "A.RESX, RESX",
    "a.tex, LATEX",
    "a.md.gz, MARKDOWN",
    "a.docx, OFFICE",
    "a.yml, YAML",
    "a.py, CODE",
    "a.csv, TABLE"
  })
  void knowsAKindByItsName(String name, Structure kind) throws IOException {
    assertThat(Structure.of(Files.writeString(folder.resolve(name), "Open the file\n")))
        .contains(kind);
  }

  @Test
  @Timeout(20)
  void peeksWithoutWaitingForMoreOrTakingAnything() throws IOException {
    try (PipedOutputStream typed = new PipedOutputStream();
        InputStream in = new BufferedInputStream(new PipedInputStream(typed))) {
      typed.write("{\"a\": 1}\n".getBytes(StandardCharsets.UTF_8));
      assertThat(Structure.peek(in)).contains(Structure.JSON);
      assertThat(in.read()).isEqualTo('{');
    }
  }

  /** Each line is tried as the start of a file, alone and with a few that follow. */
  @NeedsSharedData
  @ParameterizedTest
  @ValueSource(
      strings = {
        "markup/help.en",
        "markup/help.de",
        "ewt/dev.txt",
        "kyoto/test.en",
        "kyoto/test.ja",
        "multi30k/raw/test.de.gz",
        "tanaka/test.en"
      })
  void refusesNoRealProse(String name) throws IOException {
    List<String> lines = LineReader.readAll(SharedData.path("data/" + name));
    assertThat(lines).isNotEmpty();
    List<String> refused = new ArrayList<>();
    for (int start = 0; start < lines.size(); start++) {
      for (int count : start % 50 == 0 ? List.of(1, 5, 100) : List.of(1, 5)) {
        String text =
            String.join("\n", lines.subList(start, Math.min(lines.size(), start + count)));
        Structure.byContent(text.getBytes(StandardCharsets.UTF_8))
            .ifPresent(kind -> refused.add(kind + ": " + text));
      }
    }
    assertThat(refused).isEmpty();
  }
}
