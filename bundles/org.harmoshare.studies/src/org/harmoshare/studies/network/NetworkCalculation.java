package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.calculation.Calculation;
import org.harmoshare.core.calculation.Caveat;
import org.harmoshare.model.pcc.Case;
import org.jspecify.annotations.Nullable;

/** Solves the modelled network, unless its data have a fault. */
public final class NetworkCalculation implements Calculation<NetworkResult> {
  @Override
  public @Nullable EObject subject(Case study) {
    return study.getNetwork();
  }

  @Override
  public Set<String> sections() {
    return Set.of("network");
  }

  @Override
  public Optional<NetworkResult> run(CaseResult run) {
    if (run.hasFaultIn(run.study().getNetwork())) {
      return Optional.empty();
    }
    run.progress().report(tr("Solving the network"), 0);
    return Optional.of(NetworkResult.of(run.study(), Set.of()));
  }

  @Override
  public List<Caveat> warnings(NetworkResult result, CaseResult run) {
    return result.shares().isEmpty()
        ? List.of()
        : Caveat.all(result.warnings(), Set.of("causes", "network"));
  }
}
