package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.List;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.report.results.Json;
import org.jspecify.annotations.Nullable;

/** The result of a command that writes one file or folder. */
public record Saved(Path file) implements Printout {
  record Output(String output) {}

  @Override
  public void print(Terminal out) {
    out.line(tr("Saved {0}", file));
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return Json.rows(List.of(json()), "output");
  }

  @Override
  public Record json() {
    return new Output(file.toString());
  }
}
