package org.harmoshare.report.internal;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Chart;
import org.harmoshare.charts.Drawing;
import org.harmoshare.charts.OneLineDiagram;
import org.harmoshare.charts.SignalCharts;
import org.harmoshare.charts.TrendCharts;
import org.harmoshare.core.Allocation;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.CostSplit;
import org.harmoshare.core.Engine;
import org.harmoshare.core.Imported;
import org.harmoshare.core.MethodDeclaration;
import org.harmoshare.core.Reading;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Probe;
import org.harmoshare.network.Problem;
import org.harmoshare.signal.Spectrum;

/** What the PDF report says, section by section. */
public final class PdfReport {
  private final CaseResult result;
  private final PdfDocument text;

  private PdfReport(CaseResult result, PdfDocument text) {
    this.result = result;
    this.text = text;
  }

  /** Returns warnings about the file itself. */
  public static List<String> write(CaseResult result, Provenance provenance, OutputStream out)
      throws IOException {
    try (Pages pages = new Pages()) {
      PdfDocument text = new PdfDocument(pages);
      FrontPage.print(result, provenance, pages, text);
      Pages.Place contents = pages.reserve();
      PdfReport report = new PdfReport(result, text);
      report.site();
      report.measurements();
      ComplianceSection.print(result, text);
      new ShareSections(result, text).print();
      RemedySection.print(result, text);
      report.costs();
      report.methods();
      report.warnings();
      report.provenance(provenance);
      text.contents(contents);
      String consultancy =
          result.study().getLetterhead() == null
              ? ""
              : result.study().getLetterhead().getConsultancy();
      pages.document.getDocumentInformation().setTitle(result.study().getName());
      pages.document.getDocumentInformation().setAuthor(consultancy);
      pages.document.getDocumentInformation().setCreator("HarmoShare " + Engine.version());
      pages.save(
          (consultancy.isEmpty() ? "" : consultancy + " · ") + result.study().getName(), out);
      return text.warnings();
    }
  }

  private void site() throws IOException {
    if (result.study().getParties().isEmpty()
        && result.study().getDescription().isEmpty()
        && result.study().getNetwork() == null) {
      return;
    }
    text.section(tr("The point of common coupling (PCC)"));
    text.paragraph(result.study().getDescription());
    if (!result.study().getParties().isEmpty()) {
      text.paragraph(
          tr(
              "Parties: {0}. Current is positive from the PCC into a party.",
              result.study().getParties().stream().map(Named::getName).toList()));
    }
    if (result.study().getNetwork() != null) {
      OneLineDiagram diagram =
          new OneLineDiagram(result.study(), part -> false, part -> false).with(result.network());
      float scale =
          (float) Math.min(0.7, Math.min(Pages.WIDTH / diagram.width(), 520 / diagram.height()));
      Drawing centred =
          (graphics, width, height) -> {
            graphics.translate((width - diagram.width()) / 2, 0);
            diagram.draw(graphics, diagram.width(), height);
          };
      text.figure(
          tr("One-line diagram"), List.of(centred), (float) diagram.height() * scale, scale);
    }
  }

  private void measurements() throws IOException {
    if (result.readings().isEmpty()) {
      return;
    }
    text.section(tr("Measurements"));
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    tr("Measurement"),
                    tr("Channel"),
                    tr("Party"),
                    tr("Phase"),
                    tr("Ratio"),
                    tr("Fundamental"),
                    tr("THD") + ", %")));
    for (Reading reading : result.readings()) {
      Measurement measurement = reading.measurement();
      Imported imported = reading.imported();
      text.bullet(
          measurement.getName()
              + " ("
              + measurement.getFiles().stream()
                  .map(DataFile::getPath)
                  .collect(Collectors.joining(", "))
              + "): "
              + (imported == null ? reading.fault() : imported.summary()));
      measurement.getVoltages().forEach(probe -> rows.add(channel(reading, probe, tr("PCC"))));
      for (Feeder feeder : measurement.getFeeders()) {
        String party = feeder.getParty() == null ? "" : feeder.getParty().getName();
        feeder.getProbes().forEach(probe -> rows.add(channel(reading, probe, party)));
      }
    }
    if (rows.size() > 1) {
      text.table(tr("Channels, in primary RMS values"), rows, 4);
    }
    for (String channel :
        result.readings().stream()
            .flatMap(reading -> reading.measurement().getVoltages().stream().limit(1))
            .map(Probe::getChannel)
            .distinct()
            .toList()) {
      Optional<Chart> spectrum = SignalCharts.spectrum(result.readings(), channel, List.of());
      if (spectrum.isPresent()) {
        text.figure(tr("Harmonics of the PCC voltage"), List.of(spectrum.get()), 180);
      }
    }
    for (Reading reading : result.readings()) {
      Optional<Trend> trend = reading.trend();
      if (trend.isPresent()) {
        int channel = reading.voltageChannel();
        text.figure(
            tr("Distortion over time: {0}", reading.measurement().getName()),
            List.of(TrendCharts.trend(trend.get(), channel, result.voltageLimits())),
            180);
      }
    }
  }

  private static List<String> channel(Reading reading, Probe probe, String party) {
    Optional<Spectrum> spectrum =
        reading.spectrum(probe.getChannel()).filter(found -> found.has(1));
    return List.of(
        reading.measurement().getName(),
        probe.getChannel(),
        party,
        probe.getPhase().getName(),
        Texts.number(reading.gain(probe.getChannel())),
        spectrum
            .map(
                found ->
                    Texts.number(found.harmonic(1).rms(), 4)
                        + " "
                        + reading.unit(probe.getChannel())
                        + (reading.spectra() != null && reading.spectra().angles()
                            ? " ∠ " + Texts.fixed(found.phasor(1).degrees(), 1) + "°"
                            : ""))
            .orElse("—"),
        spectrum
            .map(found -> Texts.fixed(found.thdPercent(Engine.MAX_ORDER).orElse(Double.NaN), 2))
            .orElse("—"));
  }

  private void costs() throws IOException {
    CostSplit costs = result.costs();
    if (costs != null) {
      text.section(tr("Cost split"));
      text.paragraph(String.join(" ", costs.explanation()));
      text.table(costs.remedy().isEmpty() ? tr("Who pays") : costs.remedy(), costs.rows(), 1);
    }
  }

  private void methods() throws IOException {
    if (result.results().isEmpty()) {
      return;
    }
    text.section(tr("Methods"));
    text.paragraph(
        tr(
            "A share is the projection of a party's contribution on the total phasor. Its 95 % interval comes from running the method again on inputs that are perturbed within their noise and their stated tolerances. A share is reliable if that interval is within ±3.5 points and no check fails."));
    for (MethodDeclaration method :
        result.results().stream().map(Allocation::method).distinct().toList()) {
      text.subsection(method.name());
      text.paragraph(method.description());
      for (String assumption : method.assumptions()) {
        text.bullet(assumption);
      }
      for (String source : method.literature()) {
        text.note(tr("Literature: {0}", source));
      }
    }
  }

  private void warnings() throws IOException {
    text.section(tr("Warnings"));
    List<String> all =
        Stream.of(
                result.faults().stream().map(Problem::message),
                result.warnings().stream(),
                result.engine().problems().stream())
            .flatMap(texts -> texts)
            .toList();
    text.paragraph(all.isEmpty() ? tr("There are none.") : "");
    // Where the author keeps the project is no business of the reader.
    String folder = result.folder().toString().isEmpty() ? "\0" : result.folder() + File.separator;
    for (String warning : all) {
      text.bullet(warning.replace(folder, ""));
    }
  }

  private void provenance(Provenance provenance) throws IOException {
    text.section(tr("How to repeat this study"));
    text.paragraph(
        tr(
            "The same case, files and software give the same figures. Software: {0}.",
            provenance.software()));
    List<List<String>> files = new ArrayList<>(List.of(List.of(tr("File"), "SHA-256")));
    provenance
        .files()
        .forEach(
            file ->
                files.add(
                    List.of(
                        file.name()
                            + (file.changed()
                                ? "\n" + tr("CHANGED since it was added to the case")
                                : ""),
                        file.sha256())));
    if (files.size() > 1) {
      text.table(tr("Input files"), files, 2);
    }
    List<List<String>> settings =
        new ArrayList<>(List.of(List.of(tr("Subject"), tr("Parameter"), tr("Value"))));
    for (Measurement measurement : result.study().getMeasurements()) {
      measurement
          .getOptions()
          .forEach(
              option ->
                  settings.add(
                      List.of(measurement.getName(), option.getName(), option.getValue())));
      if (measurement.getIntervalStart() > 0 || measurement.getIntervalEnd() > 0) {
        settings.add(
            List.of(
                measurement.getName(),
                "interval",
                Texts.number(measurement.getIntervalStart())
                    + " s – "
                    + (measurement.getIntervalEnd() > 0
                        ? Texts.number(measurement.getIntervalEnd()) + " s"
                        : "")));
      }
    }
    for (Allocation one : result.allocations()) {
      settings.add(List.of(one.name(), "method", one.method().id()));
      one.parameters().forEach((name, value) -> settings.add(List.of(one.name(), name, value)));
    }
    Stream.ofNullable(result.study().getAssessment())
        .flatMap(assessment -> assessment.getParameters().stream())
        .forEach(
            setting -> settings.add(List.of(tr("Limits"), setting.getName(), setting.getValue())));
    Stream.ofNullable(result.study().getRemedy())
        .flatMap(remedy -> remedy.getParameters().stream())
        .forEach(
            setting -> settings.add(List.of(tr("Remedy"), setting.getName(), setting.getValue())));
    if (settings.size() > 1) {
      text.table(tr("Parameters"), settings, 3);
    }
  }
}
