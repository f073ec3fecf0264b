package org.coppice.gogo;

import java.util.AbstractList;
import java.util.List;

/** A list that prints a line for each member, or as a table of its own. */
public final class Values<T> extends AbstractList<T> implements Printable {
  private final List<T> members;
  private final List<String> lines;

  Values(List<T> members) {
    this(members, members.stream().map(String::valueOf).toList());
  }

  Values(List<T> members, List<String> lines) {
    this.members = members;
    this.lines = lines;
  }

  @Override
  public T get(int index) {
    return members.get(index);
  }

  @Override
  public int size() {
    return members.size();
  }

  @Override
  public List<String> lines() {
    return lines;
  }
}
