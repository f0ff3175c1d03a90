package org.harmoshare.ui.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.studies.cost.CostCalculation;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.forms.Form;
import org.jspecify.annotations.Nullable;

/** An open case, as its pages share it: the document, its results and what is selected in it. */
public final class CaseSession implements Edits {
  private final CaseDocument document;
  private final Computation computation;
  private final CaseSelection selection;
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Control root;
  private boolean announcing;

  /**
   * @param passing a case that is only looked at and never saved; null to open the file
   */
  public CaseSession(Path file, @Nullable Case passing) {
    document = new CaseDocument(file, passing, () -> computation().recompute(), this::announce);
    computation = new Computation(document, () -> !listeners.isEmpty(), this::announce);
    selection = new CaseSelection(document, this::announce);
    listen(selection::publish);
  }

  public CaseDocument document() {
    return document;
  }

  public Computation computation() {
    return computation;
  }

  public CaseSelection selection() {
    return selection;
  }

  public Case study() {
    return document.study();
  }

  public Path file() {
    return document.file();
  }

  public Path folder() {
    return document.folder();
  }

  public Optional<CaseResult> result() {
    return computation.result();
  }

  /** One of the latest results. */
  public <T> Optional<T> result(Class<T> kind) {
    return result().flatMap(run -> run.get(kind));
  }

  @Override
  public void apply(String label, Runnable change) {
    document.apply(label, change);
  }

  /** Says which widget holds its pages. */
  public void shownIn(Control pages) {
    root = pages;
  }

  /**
   * Commits what is being typed.
   *
   * @throws BadInputException if any of its fields shows an entry that was refused, and so is not
   *     in the case
   */
  public void requireAccepted() {
    Form.commitTyping();
    Optional.ofNullable(root).ifPresent(Form::requireAccepted);
  }

  /** The listener is called soon after any change of the case, its selection or its results. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void close() {
    listeners.clear();
    computation.cancel();
    Services.workspace().recovery().forget(document.file());
  }

  /**
   * Tells the listeners later, since a form must not be rebuilt from inside one of its own events.
   */
  private void announce() {
    if (!announcing) {
      announcing = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                announcing = false;
                List.copyOf(listeners).forEach(Runnable::run);
              });
    }
  }

  /** The case's remedy, which it is given if it has none. Call it within an edit. */
  public Remedy keptRemedy() {
    study().setRemedy(Objects.requireNonNullElseGet(study().getRemedy(), this::newRemedy));
    return study().getRemedy();
  }

  /** A remedy that is not in the case yet, with the policy that suits its data. */
  public Remedy newRemedy() {
    Remedy remedy = PccFactory.eINSTANCE.createRemedy();
    result().map(CostCalculation::suitedPolicy).ifPresent(remedy::setPolicy);
    return remedy;
  }
}
