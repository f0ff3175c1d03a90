package org.harmoshare.cli.internal;

import java.util.Random;
import org.eclipse.emf.ecore.EAttribute;
import org.harmoshare.fixtures.TestFiles;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Harmonic;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Supply;

/** The four industries with each figure from half to twice its own, and a background. */
final class RandomNetwork {
  private RandomNetwork() {}

  static Case of(int seed) {
    Random random = new Random(seed);
    Case study = CaseFiles.load(TestFiles.example("four-industries/four-industries.pcc"));
    study.setNominalFrequency(seed % 2 == 0 ? 50 : 60);
    study
        .getNetwork()
        .eAllContents()
        .forEachRemaining(
            part -> {
              for (EAttribute attribute : part.eClass().getEAllAttributes()) {
                if (part.eGet(attribute) instanceof Double value
                    && !attribute.getName().matches(".*Voltage|shortCircuitAngle")) {
                  part.eSet(attribute, value * random.nextDouble(0.5, 2));
                }
              }
            });
    Harmonic background = PccFactory.eINSTANCE.createHarmonic();
    background.setOrder(5);
    background.setMagnitude(random.nextDouble(50, 200));
    ((Supply) study.getNetwork().getElements().get(0)).getBackground().add(background);
    return study;
  }
}
