package org.harmoshare.viewers.internal.network;

import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.network.NetworkTables;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.harmoshare.viewers.internal.TableViewer;

/**
 * What the modelled network does: each bus's voltage and each element's current, and whether it
 * keeps the limits.
 */
public final class NetworkViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    NetworkResult network = result.get(NetworkResult.class).orElse(null);
    if (network == null) {
      return Content.none(ScanViewer.none());
    }
    Optional<Compliance> compliance = SupplyCalculation.modelled(result);
    return new Content(
        compliance.map(one -> one.limits().title() + ": " + one.verdict()).orElse(""),
        NetworkTables.distortion(network),
        compliance.flatMap(Compliance::worst).map(Compliance.Indicator::sentence).orElse(""));
  }
}
