package org.harmoshare.cli.internal;

import static org.harmoshare.base.Texts.tr;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of a command that writes one file or folder. */
record Saved(Path file) implements Printout {
  @Override
  public void table(PrintWriter out) {
    out.println(tr("Saved {0}", file));
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(List.of(json()), "output");
  }

  @Override
  public JsonObject json() {
    return Json.object("output", file.toString());
  }
}
