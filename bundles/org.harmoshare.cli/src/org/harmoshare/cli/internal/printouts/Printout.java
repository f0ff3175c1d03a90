package org.harmoshare.cli.internal.printouts;

import java.util.List;
import org.harmoshare.cli.internal.text.Terminal;
import org.jspecify.annotations.Nullable;

/** A command's result, in each format. */
public interface Printout {
  void print(Terminal out);

  /** The rows of a CSV file, header first. A cell is a String, a Number or null. */
  List<List<@Nullable Object>> csv();

  /** The record that is written as JSON, without the warnings, which every command adds alike. */
  Record json();
}
