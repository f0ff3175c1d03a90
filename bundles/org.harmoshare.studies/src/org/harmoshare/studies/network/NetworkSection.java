package org.harmoshare.studies.network;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** The data of the modelled network, its impedance scan, and the duty of its filters. */
public final class NetworkSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Network network = result.study().getNetwork();
    NetworkResult solved = result.get(NetworkResult.class).orElse(null);
    if (network == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>(ModelTables.elements(network));
    blocks.add(ModelTables.shared(network));
    if (solved != null) {
      blocks.add(Figure.of(tr("Impedance seen from the PCC"), 200, ModelTables.scan(solved)));
      blocks.add(ModelTables.resonances(solved));
      blocks.add(DutyTable.of(solved.filters(), solved.circuit().nominalFrequency()));
    }
    return Optional.of(new Section(tr("The modelled network"), blocks));
  }
}
