package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.PluginException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Gathers the sections that plug-ins contribute, the built-in ones among them. */
public final class Documents {
  private static final String POINT = "org.harmoshare.report.sections";

  /** After the cost split, and before the methods. */
  private static final String USUAL_RANK = "750";

  /** Where a section stands. One that has no {@code name} goes by its id. */
  public record Place(String id, String name, boolean front, boolean annex, double rank) {}

  private Documents() {}

  /** In the current language. A section that fails says so in its place, and stops no other. */
  public static Document of(CaseResult result) {
    Extensions extensions = new Extensions();
    List<Contribution<Place, ReportSection>> all = read(extensions);
    Letterhead head = result.study().getLetterhead();
    all.removeIf(
        one ->
            head != null
                && !one.declaration().front()
                && head.getOmittedSections().contains(one.declaration().id()));
    List<String> faults = new ArrayList<>(extensions.problems());
    List<Section> front = new ArrayList<>();
    List<Section> body = new ArrayList<>();
    List<Section> annexes = new ArrayList<>();
    UnaryOperator<String> texts = FolderNames.removedFrom(result);
    for (Contribution<Place, ReportSection> one : all) {
      Place place = one.declaration();
      List<Section> sections = place.front() ? front : place.annex() ? annexes : body;
      try {
        one.guard(
                place.id(),
                () -> one.instance().of(result).map(new CheckedBlocks(one, texts)::section))
            .ifPresent(sections::add);
      } catch (BadInputException e) {
        String fault =
            texts.apply(Texts.describe(e instanceof PluginException ? e : one.failure(e)));
        faults.add(fault);
        sections.add(new Section(place.id(), List.of(Note.alert(tr("Not computed: {0}", fault)))));
      }
    }
    return new Document(Cover.of(result), front, body, annexes, faults, () -> portable(result));
  }

  /** The sections that a report may leave out, in their order. */
  public static List<Place> optional() {
    return read(new Extensions()).stream()
        .map(Contribution::declaration)
        .filter(place -> !place.front())
        .toList();
  }

  private static List<Contribution<Place, ReportSection>> read(Extensions extensions) {
    List<Contribution<Place, ReportSection>> all =
        new ArrayList<>(extensions.read(POINT, ReportSection.class, Documents::place));
    all.sort(Comparator.comparingDouble(one -> one.declaration().rank()));
    return all;
  }

  private static byte[] portable(CaseResult result) {
    Case copy = EcoreUtil.copy(result.study());
    UnaryOperator<String> local =
        path ->
            path.matches("(\\.\\.|[A-Za-z]:)?[/\\\\].*")
                ? path.replaceFirst(".*[/\\\\]", "")
                : path;
    Cases.files(copy).forEach(file -> file.setPath(local.apply(file.getPath())));
    Optional.ofNullable(copy.getAssessment())
        .ifPresent(limits -> limits.setLimitSet(local.apply(limits.getLimitSet())));
    return CaseFiles.bytes(copy);
  }

  private static Place place(IConfigurationElement element) {
    return new Place(
        Extensions.required(element, "id"),
        tr(
            Objects.requireNonNullElse(
                element.getAttribute("name"), Extensions.required(element, "id"))),
        Boolean.parseBoolean(element.getAttribute("front")),
        Boolean.parseBoolean(element.getAttribute("annex")),
        Quantities.positive(
            Objects.requireNonNullElse(element.getAttribute("rank"), USUAL_RANK), "", "rank"));
  }
}
