package org.harmoshare.viewers.internal.recordings;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;

/** Picks a channel, and follows the selected party to its current. */
final class ChannelChoice {
  private final ViewerContext context;
  private final Chooser chooser;
  private String followed = "";

  ChannelChoice(Composite row, ViewerContext context, Runnable changed) {
    this.context = context;
    chooser = new Chooser(row, tr("Channel"), changed);
  }

  /** Offers the measurements' channels, and returns the chosen one; empty if there is none. */
  String among(List<OpenedMeasurement> measurements) {
    chooser.offer(
        measurements.stream()
            .flatMap(opened -> opened.electricalChannels().stream())
            .distinct()
            .toList());
    if (!followed.equals(context.party())) {
      followed = context.party();
      measurements.stream()
          .flatMap(opened -> opened.measurement().getFeeders().stream())
          .filter(
              feeder -> feeder.getParty() != null && feeder.getParty().getName().equals(followed))
          .flatMap(feeder -> feeder.getProbes().stream())
          .findFirst()
          .ifPresent(probe -> chooser.choose(probe.getChannel()));
    }
    return chooser.chosen();
  }
}
