package org.harmoshare.report.internal.annexes;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.NetworkResult;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.results.FilterTables;
import org.harmoshare.report.results.ModelTables;

/** The data of the modelled network, its impedance scan, and the duty of its filters. */
public final class NetworkSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    Network network = result.study().getNetwork();
    NetworkResult solved = result.network();
    if (network == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>(ModelTables.elements(network));
    blocks.add(ModelTables.shared(network));
    if (solved != null) {
      blocks.add(Figure.of(tr("Impedance seen from the PCC"), 200, SignalCharts.scan(solved)));
      blocks.add(ModelTables.resonances(solved));
      blocks.add(FilterTables.of(solved.filters(), solved.circuit().nominalFrequency()));
    }
    return Optional.of(new Section(tr("The modelled network"), blocks));
  }
}
