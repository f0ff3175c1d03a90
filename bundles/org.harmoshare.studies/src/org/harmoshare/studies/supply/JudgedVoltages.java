package org.harmoshare.studies.supply;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.stream.IntStream;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Engine;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.measurements.Spectra;
import org.harmoshare.core.parties.ChannelGuess;
import org.harmoshare.core.recording.Channel;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.signal.Spectrum;

/** Chooses the voltages that are held against the limits. */
final class JudgedVoltages {
  /** A voltage below this part of the highest is a neutral's, or a dead input's. */
  private static final double LIVE = 0.3;

  /** No supply has this THD, in percent. */
  private static final double WILDEST = 100;

  private final OpenedMeasurement opened;
  private final List<Channel> channels;
  private final Spectra spectra;
  private final Omissions omissions;

  JudgedVoltages(OpenedMeasurement opened, Spectra spectra, Omissions omissions) {
    this.opened = opened;
    this.spectra = spectra;
    this.omissions = omissions;
    channels = spectra.channels();
  }

  /** Those that the measurement names, or else the live ones of the kind that the limits prefer. */
  List<Integer> choose(Imported imported, boolean lineToLine) {
    List<Probe> probes = opened.measurement().getVoltages();
    List<Integer> all =
        (probes.isEmpty()
                ? IntStream.range(0, channels.size())
                    .filter(c -> channels.get(c).kind() == Channel.Kind.VOLTAGE)
                : probes.stream().mapToInt(probe -> imported.channel(probe.getChannel())))
            .boxed()
            .toList();
    List<Integer> neutrals =
        all.stream()
            .filter(c -> probes.isEmpty() && all.size() > 1 && channels.get(c).isNeutral())
            .toList();
    List<Integer> phases = all.stream().filter(c -> !neutrals.contains(c)).toList();
    if (phases.isEmpty()) {
      throw ChannelGuess.doubt(imported, tr("the PCC voltage"), SettingName.ofCase("voltage"));
    }
    if (!neutrals.isEmpty()) {
      omissions.remarks.add(
          tr("A neutral or a residual is not held to a phase's limits: {0}.", names(neutrals)));
    }
    List<Integer> live = live(phases);
    List<Integer> preferred = live.stream().filter(c -> isLine(c) == lineToLine).toList();
    List<Integer> judged = preferred.isEmpty() || !probes.isEmpty() ? live : preferred;
    List<Integer> dead = phases.stream().filter(c -> !live.contains(c)).toList();
    if (!dead.isEmpty() && !live.isEmpty()) {
      omissions.leaveUnassessed(
          tr("Not assessed, as a dead input or a neutral: {0}.", names(dead)));
      dead.stream()
          .filter(
              c -> channels.get(c).phase().matches("[ABC].*") && isLine(c) == isLine(judged.get(0)))
          .findFirst()
          .ifPresent(c -> omissions.withholdForDead(channels.get(c).name(), "voltage"));
    }
    passOver(live.stream().filter(c -> !judged.contains(c)).toList(), judged.size());
    return live.isEmpty() ? phases : judged;
  }

  boolean isLine(int channel) {
    return channels.get(channel).linePair().isPresent();
  }

  private List<String> names(List<Integer> some) {
    return some.stream().map(c -> channels.get(c).name()).toList();
  }

  private void passOver(List<Integer> others, int judged) {
    if (others.isEmpty()) {
      return;
    }
    String sentence =
        isLine(others.get(0))
            ? tr(
                "The line-to-line voltages {0} were not judged. Choose them with {1}.",
                names(others), SettingName.ofCase("voltage"))
            : tr(
                "The phase voltages {0} were not judged. Choose them with {1}.",
                names(others), SettingName.ofCase("voltage"));
    omissions.warnings.add(sentence);
    (others.size() > judged ? omissions.unassessed : omissions.remarks).add(sentence);
  }

  private List<Integer> live(List<Integer> phases) {
    double highest =
        phases.stream().filter(c -> !isRelative(c)).mapToDouble(this::level).max().orElse(0);
    return phases.stream()
        .filter(
            c ->
                hasHarmonics(c)
                    && (isRelative(c)
                        || !spectra.spectra().get(c).has(1)
                        || level(c) >= LIVE * highest))
        .toList();
  }

  /** In percent, a dead input shows as nothing but zeros. */
  private boolean hasHarmonics(int channel) {
    Spectrum spectrum = spectra.spectra().get(channel);
    boolean blank =
        isRelative(channel)
            && spectrum.harmonics().size() > 2
            && spectrum.distortionRms(Integer.MAX_VALUE - 1) == 0;
    boolean wild = spectrum.thdPercent(Engine.MAX_ORDER).orElse(0) > WILDEST;
    return !spectrum.harmonics().isEmpty()
        && !blank
        && !wild
        && !(spectrum.has(1) && level(channel) == 0);
  }

  private boolean isRelative(int channel) {
    return channels.get(channel).unit().equals("%");
  }

  private double level(int channel) {
    return spectra.spectra().get(channel).harmonic(1).rms()
        * Math.abs(opened.gain(channels.get(channel).name()));
  }
}
