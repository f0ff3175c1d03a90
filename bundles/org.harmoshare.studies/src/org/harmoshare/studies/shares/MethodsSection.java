package org.harmoshare.studies.shares;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Each method that was used, from its declaration. */
public final class MethodsSection implements ReportSection {
  @Override
  public Optional<Section> of(CaseResult result) {
    if (CaseShares.results(result).isEmpty()) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        Note.paragraph(
            tr(
                "A share is the projection of a party's contribution on the total phasor. Its 95 % interval comes from a Monte Carlo simulation, in which the method is run again on inputs that vary within their noise and their stated tolerances. A share is reliable if that interval is within ±3.5 points and no check fails.")));
    List<MethodDeclaration> measured =
        result.allocations().stream().map(Allocation::method).toList();
    for (MethodDeclaration one :
        CaseShares.results(result).stream().map(Allocation::method).distinct().toList()) {
      // Beside a measured result, the modelled network's is only a check.
      blocks.add(
          measured.isEmpty() || measured.contains(one)
              ? method(one)
              : Excerpt.of("network", method(one)));
    }
    return Optional.of(new Section(tr("Methods"), blocks));
  }

  private static Section method(MethodDeclaration method) {
    List<Block> blocks = new ArrayList<>(List.of(Note.paragraph(method.description())));
    method.assumptions().forEach(assumption -> blocks.add(Note.item(assumption)));
    method.literature().forEach(source -> blocks.add(Note.small(tr("Literature: {0}", source))));
    return new Section(method.name(), blocks);
  }
}
