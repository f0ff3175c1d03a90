package org.harmoshare.core.internal.plugins;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.harmoshare.core.Parameter;
import org.harmoshare.core.StatedBanks;
import org.harmoshare.model.Features;
import org.harmoshare.model.pcc.BankConnection;
import org.harmoshare.model.pcc.PccPackage.Literals;

/**
 * The parameters by which {@code --set} states the site's banks, for each method that takes them.
 */
final class SiteParameters {
  private SiteParameters() {}

  /**
   * Its rating, the probe that it is behind, and its connection.
   *
   * @param use what the method needs the rating for
   * @param holder the default of the probe; empty for none
   */
  static List<Parameter> switchedBank(String use, boolean required, String holder) {
    String probe =
        required
            ? tr(
                "Whether the bank's current passes through a party's probe. With several parties, give that party's name. A wrong answer moves its voltage share by 100 points.")
            : tr("The party through whose probe that bank's current passes. Default: none.");
    EAttribute connection = Literals.SITE_FACTS__BANK_CONNECTION;
    List<String> connections =
        List.of(BankConnection.EARTHED_STAR.getLiteral(), BankConnection.DELTA.getLiteral());
    return List.of(
        new Parameter(
            StatedBanks.RATING,
            tr("Capacitor bank"),
            use,
            Parameter.Type.CAPACITOR,
            "",
            List.of(),
            "",
            required),
        new Parameter(
            StatedBanks.HOLDER,
            tr("Probe that includes the bank"),
            probe,
            Parameter.Type.PARTY,
            "",
            List.of(),
            holder,
            required),
        new Parameter(
            StatedBanks.CONNECTION,
            Features.label(connection),
            Features.help(connection),
            Parameter.Type.CHOICE,
            "",
            connections,
            "",
            false));
  }

  static Parameter plantBanks() {
    String help =
        tr(
            "What each party, and the rest, has in service, and the percentage of any detuning reactor. Default: those of the case's network, or else not known.");
    return new Parameter(
        StatedBanks.PLANTS,
        tr("Plants' capacitors"),
        help,
        Parameter.Type.PLANT_BANKS,
        "",
        List.of(),
        "",
        false);
  }
}
