package org.harmoshare.core.internal.impedances;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.network.MeteredNetwork;
import org.harmoshare.network.Transfers;
import org.harmoshare.network.solution.Circuit;
import org.jspecify.annotations.Nullable;

/** The meters of a measurement on its case's network, which is solved only if a method asks. */
public final class PlacedMeters implements Supplier<MeteredNetwork> {
  private final Case study;
  private final List<Transfers.Meter> meters = new ArrayList<>();
  private @Nullable MeteredNetwork network;

  /** {@code buses} names the bus of each party whose meter is not on the PCC. */
  public PlacedMeters(Case study, List<String> parties, Map<String, String> buses) {
    this.study = study;
    String pcc =
        Optional.ofNullable(study.getNetwork()).map(Network::getPcc).map(Bus::getName).orElse("");
    parties.forEach(
        party -> meters.add(new Transfers.Meter(party, buses.getOrDefault(party, pcc))));
  }

  @Override
  public synchronized MeteredNetwork get() {
    if (network == null) {
      network = Circuit.of(study).with(meters);
    }
    return network;
  }
}
