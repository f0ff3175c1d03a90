package org.harmoshare.core.internal.allocation;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Language;
import org.harmoshare.core.Progress;
import org.harmoshare.core.internal.metering.MeasurementReader;
import org.harmoshare.core.internal.plugins.Registry;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Measurement;

/** What is equal whenever an analysis would give the same result. */
public final class AnalysisKey {
  private AnalysisKey() {}

  /** The case without its texts and its remedy, with its files as they are now. */
  public static List<?> of(
      Analysis analysis,
      Path folder,
      Registry registry,
      MeasurementReader reader,
      Progress progress) {
    Case study = Cases.owner(analysis);
    Case bare = EcoreUtil.copy(study);
    bare.setName("");
    bare.setDescription("");
    bare.setPccName("");
    bare.setLetterhead(null);
    bare.setRemedy(null);
    List<Object> key =
        new ArrayList<>(List.of(folder, Language.current(), study.getAnalyses().indexOf(analysis)));
    for (Measurement measurement : study.getMeasurements()) {
      key.add(orFault(() -> reader.open(measurement, folder, progress).origin()));
    }
    if (bare.getAssessment() != null) {
      bare.getAssessment().getConfirmedLimits().clear();
      key.add(orFault(() -> registry.limitSet(study.getAssessment().getLimitSet(), folder)));
    }
    key.add(orFault(() -> new String(CaseFiles.bytes(bare), StandardCharsets.UTF_8)));
    return key;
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
