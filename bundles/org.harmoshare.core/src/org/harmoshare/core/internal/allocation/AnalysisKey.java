package org.harmoshare.core.internal.allocation;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.PccPackage.Literals;

/** What is equal whenever an analysis would give the same result. */
public final class AnalysisKey {
  /**
   * No share depends on these. Every other feature counts, so one that is added to the model can
   * cost a needless run, but never leaves a stale result.
   */
  private static final List<EStructuralFeature> WITHOUT_BEARING =
      List.of(
          Literals.CASE__NAME,
          Literals.CASE__PCC_NAME,
          Literals.CASE__DESCRIPTION,
          Literals.CASE__ASSESSMENT,
          Literals.CASE__REMEDY,
          Literals.CASE__LETTERHEAD,
          Literals.PARTY__AGREED_POWER,
          Literals.PARTY__DEMAND_CURRENT,
          Literals.PARTY__SHORT_CIRCUIT_CURRENT,
          Literals.BUS__EAST,
          Literals.BUS__NORTH,
          Literals.BUS__SHIFT_RIGHT,
          Literals.BUS__SHIFT_DOWN,
          Literals.ELEMENT__SHIFT_RIGHT);

  private AnalysisKey() {}

  /**
   * The site, the limits, the analysis with any whose impedances it takes, and their measurements
   * with the files as they are now.
   */
  public static List<?> of(
      Analysis analysis,
      Path folder,
      Registry registry,
      MeasurementReader reader,
      Progress progress) {
    Case study = Cases.owner(analysis);
    Set<Analysis> chain = new LinkedHashSet<>();
    addWithOrigins(analysis, chain);
    List<Measurement> used =
        chain.stream().flatMap(one -> Cases.measurements(one).stream()).toList();
    List<Object> key = new ArrayList<>(List.of(folder, Language.current()));
    chain.forEach(one -> key.add(List.of(AnalysisRun.distinctName(one), Identities.id(one))));
    key.add(Identities.partyIds(study));
    used.forEach(one -> key.add(orFault(() -> reader.open(one, folder, progress).origin())));
    if (study.getAssessment() != null) {
      key.add(orFault(() -> registry.limitSet(study.getAssessment().getLimitSet(), folder)));
    }
    key.add(
        orFault(
            () -> new String(CaseFiles.bytes(bare(study, chain, used)), StandardCharsets.UTF_8)));
    return key;
  }

  private static void addWithOrigins(Analysis analysis, Set<Analysis> chain) {
    if (chain.add(analysis)) {
      analysis.getInputs().stream()
          .map(Input::getAnalysis)
          .filter(Objects::nonNull)
          .forEach(origin -> addWithOrigins(origin, chain));
    }
  }

  private static Case bare(Case study, Set<Analysis> chain, List<Measurement> used) {
    EcoreUtil.Copier copies = new EcoreUtil.Copier();
    Case bare = (Case) copies.copy(study);
    copies.copyReferences();
    bare.getAnalyses().retainAll(chain.stream().map(copies::get).toList());
    bare.getMeasurements().retainAll(used.stream().map(copies::get).toList());
    for (EObject part : copies.values()) {
      WITHOUT_BEARING.stream()
          .filter(feature -> feature.getEContainingClass().isInstance(part))
          .forEach(part::eUnset);
    }
    return bare;
  }

  /** What cannot be read is equal to nothing. */
  private static Object orFault(Supplier<Object> part) {
    try {
      return part.get();
    } catch (BadInputException e) {
      return new Object();
    }
  }
}
