package org.harmoshare.ui.internal.guide;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Optional;
import org.harmoshare.core.extensions.MethodDeclaration;
import org.harmoshare.core.extensions.Parameter;
import org.harmoshare.model.pcc.Analysis;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Input;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.setup.Proposal;
import org.harmoshare.ui.internal.forms.AnalysisFields;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.session.CaseSession;

/**
 * The second step's fields: the methods that the data allow, and what the chosen one cannot know.
 */
final class MethodFields {
  private final Form form;
  private final CaseSession session;
  private final Runnable limitsAlone;

  MethodFields(Form form, CaseSession session, Runnable limitsAlone) {
    this.limitsAlone = limitsAlone;
    this.form = form;
    this.session = session;
  }

  /** Takes the best proposal, if the case has no analysis yet. */
  void propose() {
    if (analysis().isEmpty()) {
      session.computation().proposals().stream().findFirst().ifPresent(this::choose);
    }
  }

  void show() {
    List<Proposal> proposals = session.computation().proposals();
    Optional<Analysis> analysis = analysis();
    int chosen =
        proposals.stream()
            .map(one -> one.method().id())
            .toList()
            .indexOf(analysis.map(Analysis::getMethod).orElse(""));
    form.show(
        List.of(Step.METHOD, proposals, analysis, chosen, analysis.map(AnalysisFields::shape)),
        () -> {
          form.heading(Step.METHOD.task());
          if (proposals.isEmpty()) {
            form.note(
                () ->
                    session.result().isEmpty()
                        ? tr("The recordings are being read.")
                        : tr(
                            "A method needs a recording with the PCC voltage and a feeder's current, in volts and amperes. The limits can be checked without one."));
            form.link(tr("Check the limits only, with no shares"), limitsAlone);
            return;
          }
          form.choice(
              tr("Method"),
              () ->
                  proposals.stream()
                      .map(
                          one ->
                              one.equals(proposals.get(0))
                                  ? tr("{0} (recommended)", one.method().name())
                                  : one.method().name())
                      .toList(),
              () -> chosen,
              index -> choose(proposals.get(index)));
          if (chosen >= 0) {
            questions(analysis.orElseThrow(), proposals.get(chosen));
          } else {
            form.hint(
                analysis
                    .map(own -> tr("\"{0}\" is set up on the page Analyses.", own.getName()))
                    .orElse(""));
          }
          form.link(tr("Check the limits only, with no shares"), limitsAlone);
        });
  }

  private void questions(Analysis analysis, Proposal proposal) {
    form.hint(proposal.use().reason());
    List<Input> pair =
        analysis.getInputs().stream()
            .filter(
                input ->
                    proposal.use().roles().contains(input.getRole())
                        && input.getMeasurement() != null)
            .toList();
    if (proposal.use().data() == MethodDeclaration.Data.CAPTURE_PAIR && pair.size() == 2) {
      Input on = pair.get(pair.get(0).getRole().equals(proposal.use().roles().get(1)) ? 0 : 1);
      List<Measurement> both = pair.stream().map(Input::getMeasurement).toList();
      form.choice(
          proposal.method().parameters().stream()
                  .anyMatch(one -> one.type() == Parameter.Type.CAPACITOR)
              ? tr("The bank is on in")
              : tr("The party is on in"),
          () -> both.stream().map(Named::getName).toList(),
          () -> both.indexOf(on.getMeasurement()),
          index ->
              session.change(
                  tr("Inputs"),
                  () ->
                      pair.forEach(
                          input ->
                              input.setMeasurement(
                                  both.get(input.equals(on) ? index : 1 - index)))));
    }
    new AnalysisFields(form, session, analysis, session.computation()::statusColumns)
        .all(proposal.questions());
  }

  private void choose(Proposal proposal) {
    session.change(
        tr("Method"),
        () -> {
          if (analysis().isEmpty()) {
            session.study().getAnalyses().add(PccFactory.eINSTANCE.createAnalysis());
          }
          proposal.applyTo(analysis().orElseThrow());
        });
  }

  /** The one that is billed by, or else the first. */
  private Optional<Analysis> analysis() {
    Case study = session.study();
    return Optional.ofNullable(study.getRemedy())
        .map(Remedy::getAnalysis)
        .or(() -> study.getAnalyses().stream().findFirst());
  }
}
