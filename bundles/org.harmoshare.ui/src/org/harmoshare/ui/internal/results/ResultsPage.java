package org.harmoshare.ui.internal.results;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Recording;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.core.recording.Waveform;
import org.harmoshare.studies.shares.CaseShares;
import org.harmoshare.ui.internal.session.CaseSession;
import org.harmoshare.ui.internal.session.Page;
import org.harmoshare.ui.widgets.Chooser;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The contributed viewers, under the choice of a result and a phase. */
public final class ResultsPage extends Page {
  private static final org.eclipse.swt.graphics.Color DIMMED =
      new org.eclipse.swt.graphics.Color(0x94, 0x94, 0x94);

  private final boolean alone;
  private List<ViewerSlot> offered = List.of();
  private final Chooser result;
  private final Chooser phase;
  private final Table list;
  private final Composite stack;
  private final StackLayout layout = new StackLayout();
  private final List<ViewerSlot> slots = new ArrayList<>();
  private @Nullable Allocation allocation;

  /** For a recording {@code alone}, it offers only the viewers that suit its kind. */
  public ResultsPage(Composite parent, CaseSession session, boolean alone) {
    super(Widgets.grid(parent, 8, 2), session);
    this.alone = alone;
    list = new Table(body, SWT.BORDER | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    GridDataFactory.fillDefaults().span(1, 2).applyTo(list);
    Composite choices = Widgets.row(body);
    result = new Chooser(choices, tr("Result"), this::refresh);
    phase = new Chooser(choices, tr("Phase"), this::refresh);
    choices.setLayoutData(new GridData(SWT.BEGINNING, SWT.CENTER, false, false));
    ((GridData) choices.getLayoutData()).heightHint = alone ? 0 : SWT.DEFAULT;
    choices.setVisible(!alone);
    stack = Widgets.fill(new Composite(body, SWT.NONE));
    stack.setLayout(layout);
    IConfigurationElement[] viewers =
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.harmoshare.ui.viewers");
    Arrays.sort(
        viewers,
        Comparator.comparing(
            viewer -> !viewer.getContributor().getName().equals("org.harmoshare.viewers")));
    for (IConfigurationElement viewer : viewers) {
      slots.add(new ViewerSlot(stack, viewer, session, this));
    }
    list.addListener(SWT.Selection, event -> refresh());
  }

  Optional<Allocation> allocation() {
    return Optional.ofNullable(allocation);
  }

  String phase() {
    return phase.chosen();
  }

  @Override
  public void refresh() {
    List<Allocation> results = session.result().map(CaseShares::results).orElse(List.of());
    allocation = result.offer(results, Allocation::name).orElse(null);
    phase.offer(
        Stream.concat(
                Stream.of("A"),
                allocation().stream()
                    .flatMap(one -> one.shares().stream())
                    .map(share -> share.key().phase()))
            .distinct()
            .toList());
    offer();
    if (list.getSelectionIndex() >= 0) {
      // A heading stands for the first viewer under it.
      if (list.getSelection()[0].getData() == null) {
        list.select(list.getSelectionIndex() + 1);
      }
      ViewerSlot slot = (ViewerSlot) list.getSelection()[0].getData();
      layout.topControl = slot.control();
      stack.layout();
      slot.refresh();
    }
  }

  private void offer() {
    String kind =
        session.result().stream()
            .flatMap(run -> run.opened().stream())
            .findFirst()
            .map(OpenedMeasurement::imported)
            .map(imported -> kindOf(imported.recording()))
            .orElse("none");
    List<ViewerSlot> suited = slots.stream().filter(slot -> !alone || slot.suits(kind)).toList();
    if (!suited.equals(offered)) {
      offered = suited;
      list.removeAll();
      suited.stream()
          .collect(
              Collectors.groupingBy(
                  slot -> alone ? "" : slot.group(), LinkedHashMap::new, Collectors.toList()))
          .forEach(this::addGroup);
      list.select(0);
      list.requestLayout();
    }
    for (TableItem item : list.getItems()) {
      if (item.getData() instanceof ViewerSlot slot) {
        item.setForeground(
            session.result().stream().allMatch(run -> slot.isUseful(run, kind)) ? null : DIMMED);
      }
    }
  }

  /** As a viewer's declaration names it. */
  private static String kindOf(Recording recording) {
    if (recording instanceof Waveform) {
      return "waveform";
    }
    return recording instanceof Trend && recording.length() > 1 ? "trend" : "phasors";
  }

  private void addGroup(String group, List<ViewerSlot> members) {
    if (!group.isEmpty()) {
      TableItem heading = new TableItem(list, SWT.NONE);
      heading.setText(group.toUpperCase(Locale.ROOT));
      heading.setFont(Widgets.bold());
      heading.setForeground(Widgets.MUTED);
    }
    for (ViewerSlot slot : members) {
      TableItem item = new TableItem(list, SWT.NONE);
      item.setText("  " + slot.name() + " ");
      item.setData(slot);
    }
  }
}
