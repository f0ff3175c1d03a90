package com.example.direction;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.core.recording.Importer;
import org.harmoshare.core.recording.PhasorTable;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.signal.Harmonic;
import org.harmoshare.signal.Phasor;
import org.harmoshare.signal.Spectrum;

/** Reads a title line, then for each order: the order, volts, degrees, amperes and degrees. */
public final class SnapshotImporter implements Importer {
  private static final String ROW = "[1-9]\\d?( +\\d{1,9}(\\.\\d+)? +-?\\d{1,3}(\\.\\d+)?){2}";

  @Override
  public boolean recognises(Source source) {
    return new String(source.head(), US_ASCII).startsWith("HARMONIC SNAPSHOT");
  }

  @Override
  public Recording read(Source source) throws IOException {
    if (Files.size(source.file()) > source.head().length) {
      throw source.fault("a snapshot holds at most 64 KiB.");
    }
    String text = new String(source.head(), US_ASCII);
    List<String> lines = text.strip().lines().map(String::strip).toList();
    // A number that was cut short would still look like a number.
    if (!text.endsWith("\n") || lines.size() < 2) {
      throw source.fault("the file ends too early.");
    }
    SortedMap<Integer, Harmonic> voltage = new TreeMap<>();
    SortedMap<Integer, Harmonic> current = new TreeMap<>();
    for (int line = 1; line < lines.size(); line++) {
      String[] cells = lines.get(line).split(" +", -1);
      if (!lines.get(line).matches(ROW) || voltage.containsKey(Integer.valueOf(cells[0]))) {
        throw source.fault("line " + (line + 1) + " is not a new order and four numbers.");
      }
      voltage.put(Integer.valueOf(cells[0]), harmonic(cells[1], cells[2]));
      current.put(Integer.valueOf(cells[0]), harmonic(cells[3], cells[4]));
    }
    return new PhasorTable(
        List.of(Channel.of("V", "V"), Channel.of("I", "A")),
        List.of(new Spectrum(voltage, 0, 0), new Spectrum(current, 0, 0)));
  }

  private static Harmonic harmonic(String rms, String degrees) {
    return Harmonic.of(Phasor.polarDegrees(Double.parseDouble(rms), Double.parseDouble(degrees)));
  }
}
