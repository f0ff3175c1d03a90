package org.harmoshare.importers.internal.comtrade;

import static org.harmoshare.base.Texts.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.TextEncoding;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Source;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.importers.internal.Encodings;
import org.harmoshare.importers.internal.Messages;
import org.harmoshare.importers.internal.Pieces;
import org.harmoshare.importers.internal.channels.ChannelImporter;
import org.harmoshare.importers.internal.text.Span;

/** A .cfg with its .dat, of which either may be named, or a combined .cff. */
public final class ComtradeImporter extends ChannelImporter {
  private static final int LARGEST_CFG = 8 << 20;
  private static final Pattern COUNTS =
      Pattern.compile("(?i)[^\r\n]*\\R\\s*\\d+\\s*,\\s*\\d+\\s*A\\s*,\\s*\\d+\\s*D");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?im)^(?:ï»¿)?-+ *file type:? *(CFG|INF|HDR|DAT)[^\r\n:]*?(?:: *(\\d{1,15}))? *-+ *(?:\r\n|\r|\n)");

  @Override
  public boolean recognises(Source source) {
    byte[] head = source.head();
    return isCombined(head)
        || isConfiguration(head)
        || (String.valueOf(source.file().getFileName()).matches("(?i).*\\.d\\d\\d")
            && sibling(source.file(), "cfg").isPresent())
        || (hasEnding(source.file(), "dat")
            && (sibling(source.file(), "cfg").isPresent() || looksLikeData(head)));
  }

  @Override
  public List<Path> companions(Source source) {
    return Stream.concat(
            Stream.of("cfg", "dat", "hdr", "inf"), pieceEndings(source.file()).stream())
        .filter(ending -> !hasEnding(source.file(), ending) && !isCombined(source.head()))
        .flatMap(ending -> sibling(source.file(), ending).stream())
        .toList();
  }

  @Override
  protected Recording readAsStated(Source source) throws IOException {
    if (isCombined(source.head())) {
      return combined(source);
    }
    boolean named = isConfiguration(source.head());
    Path cfg = named ? source.file() : beside(source, "cfg");
    Pieces dat = data(source, named);
    Configuration configuration = new CfgParser(source, cfg, start(cfg), 0).parse();
    return waveform(source, configuration, dat, new Span(0, dat.size(), 0));
  }

  /** One DAT file, or its pieces D00, D01 and so on. */
  private static Pieces data(Source source, boolean cfgNamed) {
    if (!cfgNamed && hasEnding(source.file(), "dat")) {
      return Pieces.of(source.file());
    }
    List<String> pieces = pieceEndings(source.file());
    if (pieces.isEmpty() || (cfgNamed && sibling(source.file(), "dat").isPresent())) {
      return Pieces.of(beside(source, "dat"));
    }
    int first = pieces.contains("d00") ? 0 : 1;
    return new Pieces(
        IntStream.range(first, first + pieces.size())
            .mapToObj(number -> beside(source, pieceEnding(number)))
            .toList());
  }

  private static List<String> pieceEndings(Path file) {
    boolean any = sibling(file, "d00").isPresent() || sibling(file, "d01").isPresent();
    return IntStream.range(0, any ? 100 : 0)
        .mapToObj(ComtradeImporter::pieceEnding)
        .filter(ending -> sibling(file, ending).isPresent())
        .toList();
  }

  private static String pieceEnding(int number) {
    return "d" + number / 10 + number % 10;
  }

  private static Path beside(Source source, String ending) {
    return sibling(source.file(), ending)
        .orElseThrow(
            () ->
                source.fault(
                    tr(
                        "COMTRADE comes as two files, and {0} is missing beside this one.",
                        stem(source.file()) + "." + ending)));
  }

  /** Split as bytes, since the data may be binary. Latin-1 keeps one character to the byte. */
  private static Recording combined(Source source) throws IOException {
    byte[] bytes = start(source.file());
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    Matcher section = SECTION.matcher(text);
    int cfgEnd = -1;
    while (section.find()) {
      cfgEnd = cfgEnd < 0 && section.start() > 0 ? section.start() : cfgEnd;
      if (section.group(1).equalsIgnoreCase("DAT") && cfgEnd > 0) {
        byte[] cfg = Arrays.copyOf(bytes, cfgEnd);
        Configuration configuration = new CfgParser(source, source.file(), cfg, 1).parse();
        long end = Files.size(source.file());
        // Text is read to the file's end, whatever size its heading gives.
        if (section.group(2) != null && configuration.encoding() != Configuration.Encoding.ASCII) {
          end = Math.min(end, section.end() + Long.parseLong(section.group(2)));
        }
        long lines = text.substring(0, section.end()).lines().count();
        return waveform(
            source, configuration, Pieces.of(source.file()), new Span(section.end(), end, lines));
      }
    }
    throw source.fault(tr("it has no DAT section within its first {0} MB.", LARGEST_CFG >> 20));
  }

  private static Waveform waveform(
      Source source, Configuration configuration, Pieces file, Span section) throws IOException {
    Data data =
        configuration.encoding() == Configuration.Encoding.ASCII
            ? new AsciiData(source, configuration, file, section)
            : new BinaryData(configuration, file, section.from(), section.to() - section.from());
    if (data.length() == 0) {
      throw new BadInputException(file.toString(), tr("the file holds no analogue values."));
    }
    Messages.compareLengths(source, configuration.declared(), data.length());
    return StatusChannels.addedTo(
        new DataTiming(source, configuration, data).waveform(), configuration.statuses(), data);
  }

  private static boolean isCombined(byte[] head) {
    return SECTION
        .matcher(new String(head, 0, Math.min(100, head.length), StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  private static boolean isConfiguration(byte[] head) {
    return COUNTS.matcher(TextEncoding.decode(head)).lookingAt();
  }

  /**
   * Binary, or text whose rows are numbered 1, 2 and hold whole numbers. Other .dat files are
   * tables.
   */
  private static boolean looksLikeData(byte[] head) {
    return !Encodings.isText(head)
        || Pattern.compile("\\s*0*1\\s*,[-+\\d, ]*+\\R\\s*0*2\\s*,")
            .matcher(new String(head, StandardCharsets.ISO_8859_1))
            .lookingAt();
  }

  private static byte[] start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(LARGEST_CFG);
    }
  }

  private static Optional<Path> sibling(Path file, String ending) {
    return Stream.of(
            ending,
            ending.toUpperCase(Locale.ROOT),
            ending.substring(0, 1).toUpperCase(Locale.ROOT) + ending.substring(1))
        .map(written -> file.resolveSibling(stem(file) + "." + written))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending);
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }
}
