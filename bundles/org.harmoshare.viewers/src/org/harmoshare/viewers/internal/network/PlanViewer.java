package org.harmoshare.viewers.internal.network;

import static org.harmoshare.base.Texts.tr;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.CaseResult;
import org.harmoshare.model.pcc.BankRating;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.studies.network.NetworkResult;
import org.harmoshare.studies.setup.StudyTables;
import org.harmoshare.studies.setup.TestPlan;
import org.harmoshare.ui.TableView;
import org.harmoshare.ui.ViewerContext;
import org.harmoshare.ui.widgets.Widgets;
import org.harmoshare.viewers.internal.BaseViewer;

/** Whether a switching test with a proposed bank would work on the modelled network. */
public final class PlanViewer extends BaseViewer {

  @Override
  protected Runnable build(Composite parent, ViewerContext context) {
    Composite fields = Widgets.row(parent);
    Text bank = field(fields, tr("Bank, in kvar"), "300");
    Text reactor = field(fields, tr("Detuning reactor, in %"), "0");
    Text error = field(fields, tr("The meter repeats a phasor to, in %"), Texts.number(0.1));
    TableView orders = new TableView(parent, SWT.SINGLE);
    Control table = Widgets.fill(orders.control());
    Label note = Widgets.note(parent, "");
    return () -> {
      CaseResult result = context.result();
      NetworkResult network = result.get(NetworkResult.class).orElse(null);
      Widgets.setShown(table, false);
      Widgets.setText(note, network == null ? ScanViewer.none() : "");
      try {
        double kvar = positive(bank, "");
        double fraction = positive(error, "%") / 100;
        String detuning = reactor.getText().isBlank() ? "0" : Language.withPoint(reactor.getText());
        if (network != null) {
          BankRating rated =
              BankText.rating(
                  kvar + "kvar@" + network.circuit().nominalVoltage() + "V@" + detuning + "%",
                  tr("Detuning reactor, in %"));
          context.compute(
              progress -> TestPlan.of(result.study(), rated, fraction),
              plan -> {
                orders.show(StudyTables.plan(plan));
                Widgets.setShown(table, true);
                Widgets.setText(note, plan.note());
              });
        }
      } catch (BadInputException e) {
        Widgets.setText(note, Texts.describe(e));
      }
    };
  }

  private Text field(Composite row, String label, String initial) {
    new Label(row, SWT.NONE).setText(label);
    Text text = new Text(row, SWT.BORDER);
    text.setData(Widgets.NAME, label);
    text.setLayoutData(new RowData(70, SWT.DEFAULT));
    text.setText(initial);
    text.addListener(SWT.Modify, event -> refresh());
    return text;
  }

  /** The number in a field. A fault names the field by its label. */
  private static double positive(Text field, String unit) {
    return Quantities.positive(
        Language.withPoint(field.getText()), unit, (String) field.getData(Widgets.NAME));
  }
}
