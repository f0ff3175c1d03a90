package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmoshare.base.Quantities;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.PccFactory;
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
    Map<String, String> facts,
    @Nullable Path logo,
    @Nullable Path template) {
  /** For a case that is kept in that folder. */
  public static Cover of(Case study, Path folder) {
    Letterhead head =
        Objects.requireNonNullElseGet(
            study.getLetterhead(), PccFactory.eINSTANCE::createLetterhead);
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put(tr("Client"), head.getClient());
    facts.put(
        tr("PCC"),
        joined(
            study.getPccName(),
            stated(study.getNominalVoltage(), "V"),
            stated(study.getNominalFrequency(), "Hz")));
    facts.put(tr("Date"), LocalDate.now(ZoneId.systemDefault()).toString());
    facts.values().removeIf(String::isEmpty);
    return new Cover(
        tr("Responsibility for harmonic distortion"),
        study.getName(),
        head.getConsultancy(),
        head.getAuthor().isEmpty() ? tr("Responsible engineer") : head.getAuthor(),
        facts,
        file(head.getLogo(), folder),
        file(head.getTemplate(), folder));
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
