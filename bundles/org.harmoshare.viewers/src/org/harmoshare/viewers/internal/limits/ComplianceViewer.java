package org.harmoshare.viewers.internal.limits;

import static org.harmoshare.base.Texts.tr;

import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.pcc.Assessment;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.supply.ComplianceTables;
import org.harmoshare.studies.supply.SupplyCalculation;
import org.harmoshare.viewers.internal.TableViewer;

/**
 * The indicators against their limits: of the measurement or, where that is the chosen result, of
 * the model.
 */
public final class ComplianceViewer extends TableViewer {
  @Override
  protected Content content(
      CaseResult result, Optional<Allocation> chosen, String phase, Progress progress) {
    boolean modelled =
        chosen.filter(one -> one.method().id().equals(NetworkResult.METHOD)).isPresent();
    Compliance compliance =
        modelled
            ? SupplyCalculation.modelled(result).orElse(null)
            : result.get(Compliance.class).orElse(null);
    return compliance == null
        ? Content.none(none(result))
        : new Content(
            compliance.limits().title() + ": " + compliance.verdict(),
            ComplianceTables.allIndicators(compliance),
            String.join(" ", compliance.account()) + " " + compliance.notes());
  }

  /** Why a case has no compliance. */
  static String none(CaseResult result) {
    return result.faults().stream()
        .filter(fault -> fault.subject() instanceof Assessment)
        .map(Problem::cause)
        .findFirst()
        .orElse(tr("No set of limits has been chosen."));
  }
}
