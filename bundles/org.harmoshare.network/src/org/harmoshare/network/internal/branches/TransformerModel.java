package org.harmoshare.network.internal.branches;

import static org.harmoshare.base.Texts.tr;

import org.harmoshare.model.pcc.Transformer;
import org.harmoshare.network.internal.elements.ElementCheck;
import org.harmoshare.network.internal.elements.Models;
import org.harmoshare.network.internal.nodal.Sequence;
import org.harmoshare.network.internal.nodal.Tone;
import org.harmoshare.network.internal.nodal.VectorGroup;
import org.harmoshare.signal.Phasor;

/** A two-winding transformer: R + jhX behind an ideal ratio, which the vector group turns. */
public final class TransformerModel extends BalancedBranch {
  private final Transformer transformer;

  public TransformerModel(Transformer transformer, Models models) {
    super(transformer);
    this.transformer = transformer;
  }

  @Override
  public void check(ElementCheck check) {
    check.hasImpedance(transformer.getResistancePercent(), transformer.getReactancePercent());
    check.require(
        VectorGroup.parse(transformer.getVectorGroup()).isPresent(),
        tr("\"{0}\" is not a vector group such as Dyn11 or YNyn0.", transformer.getVectorGroup()));
    check.matches(transformer.getPrimaryVoltage(), transformer.getFrom());
    check.matches(transformer.getSecondaryVoltage(), transformer.getTo());
  }

  @Override
  TwoPort port(Tone tone) {
    VectorGroup group = VectorGroup.parse(transformer.getVectorGroup()).orElseThrow();
    double base = Math.pow(transformer.getPrimaryVoltage(), 2) / transformer.getRatedPower();
    Phasor y =
        new Phasor(
                transformer.getResistancePercent(),
                tone.multiple() * transformer.getReactancePercent())
            .times(base / 100)
            .inverse();
    Phasor ratio =
        Phasor.polar(
            transformer.getPrimaryVoltage() / transformer.getSecondaryVoltage(),
            group.lead(tone.sequence()));
    Phasor secondary = y.times(ratio.absSquared());
    if (tone.sequence() != Sequence.ZERO || group.passesZeroSequence()) {
      return new TwoPort(
          y, y.times(ratio).negate(), y.times(ratio.conjugate()).negate(), secondary, false);
    }
    return new TwoPort(
        VectorGroup.sinksZeroSequence(group.primary(), group.secondary()) ? y : Phasor.ZERO,
        Phasor.ZERO,
        Phasor.ZERO,
        VectorGroup.sinksZeroSequence(group.secondary(), group.primary()) ? secondary : Phasor.ZERO,
        true);
  }
}
