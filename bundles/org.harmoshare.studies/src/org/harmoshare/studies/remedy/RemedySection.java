package org.harmoshare.studies.remedy;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmoshare.core.CaseResult;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Excerpt;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.layout.Summarised;

/** What to build, what it would do, and what it costs. */
public final class RemedySection implements Summarised {
  @Override
  public Optional<Section> of(CaseResult result) {
    Prediction prediction = result.get(Prediction.class).orElse(null);
    if (prediction == null) {
      return Optional.empty();
    }
    List<Block> blocks =
        List.of(
            Note.paragraph(
                tr("Remedy: {0}.", RemedyOptions.describe(prediction.mitigation()))
                    + " "
                    + prediction.effects()),
            Note.small(String.join(" ", prediction.notes())),
            Excerpt.of("compliance", RemedyTables.limits(prediction)),
            RemedyOptions.powerFactor(prediction),
            new Excerpt(
                Set.of("cost", "design"),
                List.of(
                    Note.paragraph(prediction.price(result.study().getRemedy().getCurrency())),
                    RemedyOptions.parts(prediction))));
    return Optional.of(new Section(tr("Remedy"), blocks));
  }

  /** The remedy that the case keeps, and whether it would do. */
  @Override
  public List<Note> summary(CaseResult result) {
    Prediction prediction = result.get(Prediction.class).orElse(null);
    if (prediction == null) {
      return List.of();
    }
    String what = tr("Remedy: {0}.", RemedyOptions.describe(prediction.mitigation()));
    return List.of(
        Note.paragraph(
            prediction.isBillable()
                ? what + " " + prediction.verdict()
                : prediction.verdict() + " " + what));
  }
}
