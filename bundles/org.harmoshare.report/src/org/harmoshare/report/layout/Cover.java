package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.translation.Language;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.measurements.Imported;
import org.harmoshare.core.measurements.OpenedMeasurement;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage;
import org.jspecify.annotations.Nullable;

/**
 * Who reports on what.
 *
 * @param facts each under its label
 * @param logo null for none
 * @param template from which an editable report starts; null for none
 */
public record Cover(
    String title,
    String subject,
    String consultancy,
    String signatory,
    String registration,
    Map<String, String> facts,
    @Nullable Path logo,
    @Nullable Path template) {
  /** A case with no shares gets a compliance report. */
  public static Cover of(CaseResult result) {
    Case study = result.study();
    Path folder = result.folder();
    Letterhead head =
        Objects.requireNonNullElseGet(
            study.getLetterhead(), PccFactory.eINSTANCE::createLetterhead);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(tr("Client"), head.getClient());
    facts.put(tr("Site"), head.getSite().replace('\n', ' '));
    String volts = stated(study.getNominalVoltage(), "V");
    String hertz = stated(study.getNominalFrequency(), "Hz");
    facts.put(tr("PCC"), joined(study.getPccName(), volts, hertz));
    facts.put(tr("Period"), period(result));
    String revision = head.getRevision().isEmpty() ? "" : tr("revision {0}", head.getRevision());
    facts.put(tr("Report"), joined(head.getReportNumber(), revision));
    facts.put(tr("Date"), date(LocalDate.now(ZoneId.systemDefault())));
    facts.values().removeIf(String::isEmpty);
    return new Cover(
        Features.label(PccPackage.Literals.CASE_KIND.getEEnumLiteral(study.getKind().getValue())),
        study.getName(),
        head.getConsultancy(),
        head.getAuthor().isEmpty() ? tr("Responsible engineer") : head.getAuthor(),
        head.getRegistration(),
        facts,
        file(head.getLogo(), folder),
        file(head.getTemplate(), folder));
  }

  /** What stands under the line that is signed. */
  public String signature() {
    return joined(signatory, registration);
  }

  /** Of the first recording that has dates. */
  private static String period(CaseResult result) {
    for (OpenedMeasurement opened : result.opened()) {
      Imported whole = opened.imported();
      if (whole != null
          && opened.fault().isEmpty()
          && whole
                  .within(
                      opened.measurement().getIntervalStart(),
                      opened.measurement().getIntervalEnd())
                  .recording()
              instanceof Trend trend
          && Trend.isDated(trend.time(0))) {
        return tr("{0} to {1}", date(trend.time(0)), date(trend.time((int) trend.length() - 1)));
      }
    }
    return "";
  }

  private static String date(double seconds) {
    return date(LocalDate.ofEpochDay((long) Math.floor(seconds / 86_400)));
  }

  private static String date(LocalDate day) {
    return day.format(
        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
            .withLocale(Language.decimalMark() == ',' ? Language.PORTUGUESE : Locale.UK));
  }

  /** For the foot of each page. */
  public String footer() {
    return joined(consultancy, subject);
  }

  private static @Nullable Path file(@Nullable DataFile entry, Path folder) {
    return entry == null ? null : DataFiles.resolve(entry, folder);
  }

  private static String stated(double value, String unit) {
    return value > 0 ? Quantities.format(value, unit, 5) : "";
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
  }
}
