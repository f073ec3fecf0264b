package org.coppice.formats.prose;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.coppice.formats.common.FileKind;
import org.coppice.formats.splice.Segment;
import org.coppice.formats.splice.SourceText;

/** Subtitles. Times, settings and notes stay, and twin files are paired by their cues' times. */
abstract class SubtitleFormat extends ProseFormat {
  private final boolean web;

  SubtitleFormat(FileKind kind) {
    super(kind);
    this.web = kind == FileKind.VTT;
  }

  @Override
  List<Segment> segments(SourceText source) {
    return new CueReader(source, web).read();
  }

  @Override
  Map<String, List<Segment>> sections(List<Segment> segments) {
    return segments.stream()
        .collect(Collectors.groupingBy(Segment::kind, LinkedHashMap::new, Collectors.toList()));
  }
}
