package org.harmoshare.network.internal.branches;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ejml.data.ZMatrixRMaj;
import org.harmoshare.base.BadInputException;
import org.harmoshare.model.pcc.PccPackage;
import org.harmoshare.model.pcc.Regulator;
import org.harmoshare.model.pcc.Winding;
import org.harmoshare.model.pcc.WindingTransformer;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Model;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.elements.Nodes;
import org.harmoshare.network.internal.nodal.Matrices;
import org.harmoshare.network.internal.nodal.Terminal;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.signal.Phasor;

/**
 * A transformer as equal single-phase units. Its terminals are the two ends of each coil, winding
 * by winding.
 */
public final class WindingTransformerModel implements Model {
  private static final int MOST_WINDINGS = 8;

  private final WindingTransformer transformer;
  private final List<Winding> windings;
  private final List<Terminal> terminals = new ArrayList<>();
  private final int units;

  /** Between each two windings, per unit. */
  private final double[][] reactances;

  public WindingTransformerModel(WindingTransformer transformer, Models models) {
    this.transformer = transformer;
    windings = List.copyOf(transformer.getWindings());
    int count = windings.size();
    if (count < 2 || count > MOST_WINDINGS) {
      throw new BadInputException(tr("it needs from 2 to {0} windings.", MOST_WINDINGS));
    }
    units = ends(0).size() / 2;
    for (int w = 0; w < count; w++) {
      terminals.addAll(ends(w));
      if (terminals.size() != 2 * units * (w + 1)) {
        throw new BadInputException(tr("each of its windings needs as many coils as the first."));
      }
    }
    double[] percents =
        Nodes.numbers(
            transformer.getReactances(),
            count * (count - 1) / 2,
            PccPackage.Literals.WINDING_TRANSFORMER__REACTANCES);
    reactances = new double[count][count];
    for (int one = 0, next = 0; one < count; one++) {
      for (int other = one + 1; other < count; other++) {
        reactances[one][other] = percents[next++] / 100;
        reactances[other][one] = reactances[one][other];
      }
    }
  }

  private List<Terminal> ends(int index) {
    Winding winding = windings.get(index);
    return Nodes.ofBranches(
        Objects.requireNonNullElse(
            winding.getBus(), index == 0 ? transformer.getFrom() : transformer.getTo()),
        winding.getConnection());
  }

  /** The index of the first end of a coil, counted from 0; the next is its other end. */
  public int terminal(Winding winding, int coil) {
    return 2 * (windings.indexOf(winding) * units + Math.max(0, Math.min(units - 1, coil)));
  }

  @Override
  public List<Terminal> terminals() {
    return terminals;
  }

  @Override
  public ZMatrixRMaj admittance(Tone tone) {
    ZMatrixRMaj unit = perUnit(tone.multiple());
    double power = transformer.getRatedPower() / units;
    ZMatrixRMaj ends =
        Matrices.ofEnds(
            windings.size() * units,
            (r, c) ->
                r % units != c % units
                    ? Phasor.ZERO
                    : Matrices.get(unit, r / units, c / units)
                        .times(power / turns(r / units) / turns(c / units)));
    for (int w = 0; w < windings.size(); w++) {
      Winding winding = windings.get(w);
      Phasor stray =
          new Phasor(
              0,
              -0.5e-6 * transformer.getStrayPpm() * power / Math.pow(winding.getRatedVoltage(), 2));
      for (int end = 2 * w * units; end < 2 * (w + 1) * units; end++) {
        Matrices.add(ends, end, end, stray);
      }
      // A star point has that admittance once more.
      Matrices.add(
          ends, 2 * w * units + 1, 2 * w * units + 1, winding.isDelta() ? Phasor.ZERO : stray);
    }
    return ends;
  }

  @Override
  public void check(ElementCheck check) {
    for (Winding winding : windings) {
      Regulator relay = winding.getRegulator();
      check.require(
          relay == null
              || (relay.getSteps() > 0
                  && relay.getHighestTap() > relay.getLowestTap()
                  && relay.getLowestTap() > 0),
          tr("its regulator has no range of taps."));
    }
  }

  private double turns(int winding) {
    return windings.get(winding).getRatedVoltage() * windings.get(winding).getTap();
  }

  /**
   * The admittance of one unit, from the impedances that the other windings have against the first.
   */
  private ZMatrixRMaj perUnit(double h) {
    int others = windings.size() - 1;
    Matrices.Entries againstFirst =
        (r, c) ->
            between(0, r + 1, h)
                .plus(between(0, c + 1, h))
                .minus(between(r + 1, c + 1, h))
                .times(0.5);
    ZMatrixRMaj reduced = Matrices.inverse(Matrices.of(others, againstFirst));
    ZMatrixRMaj unit = new ZMatrixRMaj(others + 1, others + 1);
    for (int r = 0; r < others; r++) {
      for (int c = 0; c < others; c++) {
        Phasor y = Matrices.get(reduced, r, c);
        Matrices.add(unit, 0, 0, y);
        Matrices.add(unit, r + 1, c + 1, y);
        Matrices.add(unit, r + 1, 0, y.negate());
        Matrices.add(unit, 0, c + 1, y.negate());
      }
    }
    Phasor core =
        new Phasor(transformer.getNoLoadLossPercent(), -transformer.getMagnetisingPercent() / h);
    Matrices.add(unit, 1, 1, core.times(0.01));
    return unit;
  }

  private Phasor between(int one, int other, double h) {
    double resistance =
        (windings.get(one).getResistancePercent() + windings.get(other).getResistancePercent())
            / 100;
    return one == other
        ? Phasor.ZERO
        : new Phasor(
            resistance * (transformer.isRisingResistance() ? h : 1), h * reactances[one][other]);
  }
}
