package org.harmoshare.cli.internal.printouts;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmoshare.cli.internal.json.InspectJson;
import org.harmoshare.cli.internal.text.Terminal;
import org.harmoshare.core.DataQuality;
import org.harmoshare.core.Imported;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.FilePart;
import org.harmoshare.core.recording.Status;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.report.document.Cell;
import org.harmoshare.report.document.Table;
import org.harmoshare.report.results.QualityTables;
import org.jspecify.annotations.Nullable;

/** What a recording holds. */
public record InspectPrintout(Imported imported, @Nullable DataQuality quality)
    implements Printout {

  private static final String ORDER = " h\\d+(?=:[^:]*$)";

  @Override
  public void print(Terminal out) {
    out.line(imported.source() + " (" + imported.format() + ")");
    out.line(imported.summary());
    InspectJson facts = json();
    if (imported.recording() instanceof Waveform && facts.start() != null && facts.end() != null) {
      out.line(tr("From {0} to {1}", facts.start(), facts.end()));
    }
    Table.Builder channels =
        Table.named(tr("Channels"), "").labels(tr("Channel"), tr("Kind"), tr("Unit"));
    for (Channel channel : imported.channels()) {
      channels.row(
          Cell.of(channel.name()),
          Cell.of(
              channel.linePair().isPresent()
                  ? tr("voltage, line to line")
                  : channel.kind().label()),
          Cell.of(channel.unit()));
    }
    out.print(channels.build());
    if (imported.recording() instanceof Waveform waveform && !waveform.statuses().isEmpty()) {
      out.paragraph(
          0, tr("Status channels: {0}.", waveform.statuses().stream().map(Status::name).toList()));
    }
    if (quality != null) {
      out.print(QualityTables.of(quality));
    }
    print(out, tr("Columns"), part -> part.kind() == FilePart.Kind.COLUMN && part.used());
    print(out, tr("Columns left out"), part -> part.kind() == FilePart.Kind.COLUMN && !part.used());
    print(out, tr("Observations"), part -> part.kind() == FilePart.Kind.OBSERVATION);
  }

  /** Columns that differ only in their order, or are left out for one cause, take one line. */
  private void print(Terminal out, String heading, Predicate<FilePart> shown) {
    Map<String, List<FilePart>> groups = new LinkedHashMap<>();
    for (FilePart part : imported.parts().stream().filter(shown).toList()) {
      String key =
          part.kind() == FilePart.Kind.OBSERVATION
              ? part.name()
              : part.meaning().replaceFirst(ORDER, "");
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(part);
    }
    if (!groups.isEmpty()) {
      out.gap();
      out.line(heading);
    }
    groups.forEach(
        (meaning, parts) -> {
          List<String> names = parts.stream().map(FilePart::name).toList();
          String all =
              names.size() > 4
                  ? names.get(0)
                      + ", "
                      + names.get(1)
                      + " … "
                      + names.get(names.size() - 1)
                      + " ("
                      + names.size()
                      + ")"
                  : String.join(", ", names);
          out.paragraph(2, all + " → " + (parts.size() == 1 ? parts.get(0).meaning() : meaning));
        });
  }

  @Override
  public List<List<@Nullable Object>> csv() {
    return json().rows();
  }

  @Override
  public InspectJson json() {
    return InspectJson.of(imported, quality);
  }
}
