package org.harmoshare.cli.internal;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A command's result, in each format. */
interface Printout {
  void table(PrintWriter out);

  /** The rows of a CSV file, header first. A cell is a String, a Number, a Boolean or null. */
  List<List<@Nullable Object>> csv();

  /** Without the warnings, which every command adds alike. */
  JsonObject json();
}
