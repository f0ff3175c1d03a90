package org.harmoshare.importers.internal.header;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.importers.internal.Names;
import org.harmoshare.importers.internal.Unit;

/**
 * What the name of a waveform's or a phasor's channel says about it, in the words that a trend's
 * headers use.
 */
public final class ChannelNames {
  private static final int LONGEST = 300;

  /** Simulators set their symbols in italics. */
  private static final Pattern TAG =
      Pattern.compile("(?i)</?(?:i|b|u|em|sub|sup|font|html)(?: [^<>]*)?>");

  /** SPICE's voltage of a node, or between two. */
  private static final Pattern NODES =
      Pattern.compile("(?i)v\\(([^(),]+)(?:(?:, ?|\\)-v\\()([^(),]+))?\\)");

  private static final Pattern SIBLINGS =
      Pattern.compile("(?i)(.*)([abcrst123])(.*)\n\\1(?!\\2)([abcrst123])\\3");

  private ChannelNames() {}

  /**
   * A channel whose kind follows from its unit or, if that is none or a relative one, from its
   * name.
   */
  public static Channel channel(String name, Unit unit) {
    List<Word> words = words(name);
    Channel channel = Channel.of(name, unit.symbol());
    if (unit.symbol().matches("(?i)|%.*|p\\.?u\\.?")) {
      Channel.Kind kind = kind(words);
      String usual =
          switch (kind) {
            case VOLTAGE -> "V";
            case CURRENT -> "A";
            default -> "";
          };
      channel = new Channel(name, unit.symbol().isEmpty() ? usual : unit.symbol(), kind, "", 0);
    }
    return channel.kind() == Channel.Kind.OTHER ? channel : channel.on(phase(channel, words), 0);
  }

  /**
   * A, B, C or N, or a pair such as AB, from a field that holds nothing else; empty if it names
   * none.
   */
  public static String phase(String field) {
    if (field.strip().matches("(?i)[ge]|gnd|res|net|residual")) {
      return "N";
    }
    String pair = Channel.of("V" + field.strip(), "V").linePair().orElse("");
    List<Word> words = words("I " + field);
    boolean foreign =
        words.stream().anyMatch(word -> word.is(Sense.OTHER) && !word.text().matches("[ge]"));
    return !pair.isEmpty() || foreign ? pair : PhaseFinder.find(words);
  }

  /**
   * The phases between two nodes whose names differ only in their phase, as PCCA and PCCB do;
   * otherwise empty.
   */
  public static String between(String from, String to) {
    Matcher pair = SIBLINGS.matcher(from + "\n" + to);
    return pair.matches() ? phase(pair.group(2) + pair.group(4)) : "";
  }

  /**
   * "Vac" lies between phases A and C only beside another line voltage. Alone, it is an alternating
   * voltage.
   */
  public static List<Channel> together(List<Channel> channels, Consumer<String> warn) {
    if (channels.stream().anyMatch(one -> one.linePair().isPresent() && !isAlternating(one))) {
      return channels;
    }
    List<Channel> settled = new ArrayList<>();
    for (Channel channel : channels) {
      if (isAlternating(channel)) {
        warn.accept(
            tr(
                "\"{0}\" is taken for a phase's alternating voltage. If it lies between phases A and C, say so with {1}.",
                channel.name(), SettingName.option("columns").at(channel.name() + "=V13")));
      }
      settled.add(isAlternating(channel) ? channel.on("AN", channel.skew()) : channel);
    }
    return settled;
  }

  /** For people. */
  public static String describe(Channel channel) {
    return (channel.name() + " (" + channel.kind().label() + ") " + channel.unit()).strip();
  }

  private static boolean isAlternating(Channel channel) {
    return channel.phase().isEmpty()
        && channel.linePair().filter("AC"::equals).isPresent()
        && Names.plain(channel.name()).contains("ac");
  }

  private static String phase(Channel channel, List<Word> words) {
    Matcher nodes = NODES.matcher(channel.name());
    if (nodes.matches()) {
      // Nodes are often just numbered.
      if (nodes.group(1).matches("(?i)n?\\d+")) {
        return "";
      }
      return nodes.group(2) == null
          ? phase(nodes.group(1))
          : between(nodes.group(1), nodes.group(2));
    }
    if (channel.name().matches("(?i)i\\([^()]{2,}\\)")) {
      // SPICE names a current by its element.
      return "";
    }
    String phase = PhaseFinder.find(words);
    return phase.length() == 1 && channel.linePair().filter(pair -> !pair.equals("AC")).isPresent()
        ? ""
        : phase;
  }

  /**
   * By the first quantity that starts a word. The I of AI0 is none, and Vdc and Vang are no
   * waveforms of the mains.
   */
  private static Channel.Kind kind(List<Word> words) {
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Word before = Word.at(words, i - 1);
      Word after = Word.at(words, i + 1);
      boolean inside =
          word.follows(before) && word.text().length() == 1 && !before.text().equals("3");
      boolean foreign = after.follows(word) && after.is(Sense.FOREIGN, Sense.ANGLE);
      if (word.sense().isQuantity() && !inside && !foreign) {
        return word.sense() == Sense.VOLTAGE ? Channel.Kind.VOLTAGE : Channel.Kind.CURRENT;
      }
    }
    return Channel.Kind.OTHER;
  }

  private static List<Word> words(String name) {
    return Word.all(
        Names.unaccented(
            TAG.matcher(name.substring(0, Math.min(LONGEST, name.length()))).replaceAll("")));
  }
}
