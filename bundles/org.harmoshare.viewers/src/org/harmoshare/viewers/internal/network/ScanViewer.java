package org.harmoshare.viewers.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.awt.Frame;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.plots.ImpedanceCharts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Engine;
import org.harmoshare.model.pcc.CapacitorBank;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.CurrentSource;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Filter;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Shunt;
import org.harmoshare.model.pcc.SpectrumSource;
import org.harmoshare.network.solution.Circuit;
import org.harmoshare.network.solution.ImpedanceScan;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.viewers.internal.ChartViewer;
import org.jspecify.annotations.Nullable;

/** The impedance at any bus against frequency, before and after one element is switched. */
public final class ScanViewer extends ChartViewer {
  static String none() {
    return tr("This needs a network that can be solved. Model it on the Network page.");
  }

  @Override
  protected Runnable build(Frame frame) {
    ViewerContext context = frame.context();
    Chooser bus = new Chooser(frame.choices(), tr("Bus"), this::refresh);
    Chooser change = new Chooser(frame.choices(), tr("Before and after"), this::refresh);
    return () -> {
      CaseResult result = context.result();
      NetworkResult network = result.get(NetworkResult.class).orElse(null);
      if (network == null) {
        frame.chart().say(none());
        return;
      }
      bus.offer(network.circuit().buses());
      List<Element> shunts =
          result.study().getNetwork().getElements().stream()
              .filter(
                  one ->
                      one instanceof Shunt
                          && !(one instanceof CurrentSource || one instanceof SpectrumSource))
              .sorted(
                  Comparator.comparing(
                      one -> !(one instanceof Filter || one instanceof CapacitorBank)))
              .toList();
      List<String> names =
          Stream.concat(Stream.of(tr("(no change)")), shunts.stream().map(Named::getName)).toList();
      int changed = change.offer(names) - 1;
      Element switched = changed < 0 ? null : shunts.get(changed);
      String at = bus.chosen();
      context.compute(
          progress -> chart(result.study(), network.circuit(), at, switched), frame.chart()::show);
    };
  }

  private static Chart chart(Case study, Circuit circuit, String bus, @Nullable Element switched) {
    Map<String, ImpedanceScan> scans = new LinkedHashMap<>();
    if (switched == null) {
      scans.put("|Z|", scan(circuit, bus));
    } else {
      Case copy = EcoreUtil.copy(study);
      Element element =
          copy.getNetwork().getElements().get(study.getNetwork().getElements().indexOf(switched));
      for (boolean on : List.of(false, true)) {
        element.setInService(on);
        scans.put(
            on ? tr("With {0}", element.getName()) : tr("Without {0}", element.getName()),
            scan(Circuit.of(copy), bus));
      }
    }
    String title =
        bus.equals(circuit.buses().get(0))
            ? tr("Impedance seen from the PCC")
            : tr("Impedance seen from {0}", bus);
    return ImpedanceCharts.scans(title, scans, circuit.nominalFrequency(), circuit.sourceOrders());
  }

  private static ImpedanceScan scan(Circuit circuit, String bus) {
    return ImpedanceScan.of(circuit, circuit.buses().indexOf(bus), Engine.MAX_ORDER);
  }
}
