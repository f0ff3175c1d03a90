package org.harmoshare.core.internal.allocation;

import java.util.List;
import java.util.Map;
import org.harmoshare.model.Cases;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Analysis;

/** Which analysis a result comes from, and whose shares it holds. */
record ResultIdentity(String name, String analysisId, Map<String, String> partyIds) {
  static ResultIdentity of(Analysis analysis) {
    return new ResultIdentity(
        distinctName(analysis),
        Identities.id(analysis),
        Identities.partyIds(Cases.owner(analysis)));
  }

  /** A reader must be able to tell which of two namesakes a table or a bill comes from. */
  private static String distinctName(Analysis analysis) {
    List<Analysis> all = Cases.owner(analysis).getAnalyses();
    long earlier =
        all.stream()
            .takeWhile(other -> !other.equals(analysis))
            .filter(other -> other.getName().equals(analysis.getName()))
            .count();
    return earlier == 0
        ? analysis.getName()
        : (analysis.getName() + " (" + (earlier + 1) + ")").strip();
  }
}
