package org.coppice.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlaceablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a %s%-5.2f %lu, %.*s {} %<PRIu64> %dKB => SEQUENTIAL => %s|%-5.2f|%lu|%.*s|{}|%<PRIu64>|%d
          a %1$d %(n)s %{n} %% %1 %HOME% => NAMED => %1$d|%(n)s|%{n}|%%|%1|%HOME%
          {0}{name} ${a.b} $PATH {{ x }} &amp; => NAMED => {0}|{name}|${a.b}|$PATH|{{ x }}|&amp;
          {0,number,#.#} {n, plural, one {a} other {b}} => NAMED => {0,number,#.#}|{n, plural, one {a} other {b}}
          <g0>a<a href="x>y" hidden> <path to file> a < b > c => OPENING_TAG => <g0>|<a href="x>y" hidden>
          a</g0> => CLOSING_TAG => </g0>
          <br/> <img src='a' /> => EMPTY_TAG => <br/>|<img src='a' />
          (http://a.org/b_(c)?d=%20), www.a.org. me@a.org! => ADDRESS => http://a.org/b_(c)?d=%20|www.a.org|me@a.org
          3, 1,234.5. 12:30 MP3 3D COVID-19 100%ig $5 5 % of 1980年 => NUMBER => 3|1,234.5|12:30|100|5|5|1980
          """)
  void findsEachKind(String text, Placeable.Kind kind, String expected) {
    List<Placeable> found = Placeables.in(text);
    assertThat(found).extracting(Placeable::text).containsExactly(expected.split("\\|", -1));
    assertThat(found).extracting(Placeable::kind).containsOnly(kind);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{a,", "<a b=\"", "a@", "a.", "%(", "${"})
  void findsNothingInALongRunOfFalseStarts(String start) {
    assertThat(Placeables.in(start.repeat(5_000) + " @")).isEmpty();
  }
}
