package org.harmoshare.ui.internal.results;

import static org.harmoshare.base.Texts.tr;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Progress;
import org.harmoshare.core.compliance.Compliance;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.studies.cost.CostSplit;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.ui.ResultViewer;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Holds one contributed viewer, made when it is first shown. If it fails, its place says so and the
 * others go on.
 */
final class ViewerSlot implements ViewerContext {
  private final IConfigurationElement declaration;
  private final CaseSession session;
  private final ResultsPage page;
  private final Composite frame;
  private final Label message;
  private final Composite content;
  private final Background background;
  private @Nullable ResultViewer viewer;
  private List<?> shown = List.of();

  ViewerSlot(
      Composite parent, IConfigurationElement declaration, CaseSession session, ResultsPage page) {
    this.declaration = declaration;
    this.session = session;
    this.page = page;
    frame = Widgets.column(parent, 0);
    message = Widgets.note(frame, "");
    content = Widgets.fill(Widgets.column(frame, 0));
    background = new Background(frame, this::say);
  }

  Control control() {
    return frame;
  }

  String name() {
    return tr(Objects.requireNonNullElse(declaration.getAttribute("name"), "?"));
  }

  /** Whether it is offered for a recording of that kind with no case. */
  boolean suits(String kind) {
    return List.of(
            Objects.requireNonNullElse(declaration.getAttribute("recordings"), "")
                .split("\\s*,\\s*"))
        .contains(kind);
  }

  String group() {
    return tr(Objects.requireNonNullElse(declaration.getAttribute("group"), "Other"));
  }

  /** Whether it has anything to show, for a case whose first recording is of that kind. */
  boolean isUseful(CaseResult result, String kind) {
    List<Allocation> results = CaseShares.results(result);
    return switch (Objects.requireNonNullElse(declaration.getAttribute("needs"), "")) {
      case "shares" -> !results.isEmpty();
      case "period" ->
          results.stream()
              .anyMatch(one -> one.period() != null || !one.details().histories().isEmpty());
      case "curves" -> results.stream().anyMatch(one -> !one.equivalent().curves().isEmpty());
      case "values" ->
          results.stream()
              .anyMatch(
                  one ->
                      !one.figures().isEmpty()
                          || (one.period() == null && !one.details().timelines().isEmpty()));
      case "cost" -> result.get(CostSplit.class).isPresent();
      case "limits" -> result.get(Compliance.class).isPresent();
      case "network" -> result.get(NetworkResult.class).isPresent();
      default -> declaration.getAttribute("recordings") == null || suits(kind);
    };
  }

  void refresh() {
    // Results are compared by identity: they are large, and each run makes new ones.
    List<?> state =
        List.of(
            System.identityHashCode(session.result().orElse(null)),
            page.allocation().map(Allocation::analysisId),
            phase(),
            party(),
            order());
    if (session.result().isEmpty()) {
      say(session.computation().status());
    } else if (!state.equals(shown)) {
      shown = state;
      guard(
          () -> {
            if (viewer == null) {
              viewer = create();
            }
            viewer.refresh();
          });
    }
  }

  @Override
  public CaseResult result() {
    return session.result().orElseThrow();
  }

  @Override
  public Optional<Allocation> allocation() {
    return page.allocation();
  }

  @Override
  public String phase() {
    return page.phase();
  }

  @Override
  public String party() {
    return session.selection().party();
  }

  @Override
  public int order() {
    return session.selection().order();
  }

  @Override
  public void select(String party, int order) {
    session.selection().select(party, order);
  }

  @Override
  public void edit(String label, Consumer<Case> change) {
    session.apply(label, () -> change.accept(session.study()));
  }

  @Override
  public <T> void compute(Function<Progress, T> work, Consumer<T> done) {
    background.start(0, work, value -> guard(() -> done.accept(value)), this::fail);
  }

  private ResultViewer create() {
    Widgets.clear(content);
    try {
      ResultViewer made = (ResultViewer) declaration.createExecutableExtension("class");
      made.create(content, this);
      content.layout(true, true);
      return made;
    } catch (CoreException e) {
      throw new BadInputException(Texts.describe(e));
    }
  }

  private void guard(Runnable call) {
    try {
      say("");
      call.run();
    } catch (RuntimeException | LinkageError e) {
      fail(Texts.describe(e));
    }
  }

  private void fail(String cause) {
    say(
        tr(
            "\"{0}\", from the plug-in {1}, failed: {2}",
            declaration.getAttribute("id"), declaration.getContributor().getName(), cause));
  }

  private void say(String text) {
    Widgets.setText(message, text);
    Widgets.setShown(message, !text.isEmpty());
  }
}
