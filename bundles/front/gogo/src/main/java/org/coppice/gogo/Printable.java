package org.coppice.gogo;

import java.util.List;

/**
 * A value that prints as more than its {@code toString}, which is what a command's argument gets.
 */
interface Printable {
  List<String> lines();
}
