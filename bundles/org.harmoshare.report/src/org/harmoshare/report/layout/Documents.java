package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Letterhead;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Failure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Gathers the sections that plug-ins contribute, the built-in ones among them. */
public final class Documents {
  private static final String POINT = "org.harmoshare.report.sections";

  /** After the cost split, and before the methods. */
  private static final String USUAL_RANK = "750";

  /**
   * Where a section stands. One that has no {@code name} goes by its id.
   *
   * @param details the ids of the sections on which it enlarges
   */
  public record Place(
      String id, String name, boolean front, boolean annex, double rank, List<String> details) {
    /** Whether a case's report leaves out this section, or one on which it enlarges. */
    public boolean isOmitted(Case study) {
      Letterhead head = study.getLetterhead();
      return !front
          && head != null
          && head.getOmittedSections().stream()
              .anyMatch(one -> one.equals(id) || details.contains(one));
    }
  }

  private Documents() {}

  /** In the current language. A section that fails says so in its place, and stops no other. */
  public static Document of(CaseResult result) {
    Extensions extensions = new Extensions();
    List<Contribution<Place, ReportSection>> all = read(extensions);
    all.removeIf(one -> one.declaration().isOmitted(result.study()));
    Set<String> omitted = omitted(result.study());
    List<String> faults = new ArrayList<>();
    List<Section> front = new ArrayList<>();
    List<Section> body = new ArrayList<>();
    List<Section> annexes = new ArrayList<>();
    UnaryOperator<String> texts = FolderNames.removedFrom(result);
    for (Contribution<Place, ReportSection> one : all) {
      Place place = one.declaration();
      List<Section> sections = place.front() ? front : place.annex() ? annexes : body;
      CheckedBlocks checked = new CheckedBlocks(one, texts, omitted, faults);
      try {
        one.guard(place.id(), () -> one.instance().of(result).map(checked::section))
            .filter(section -> place.front() || !section.blocks().isEmpty())
            .ifPresent(sections::add);
      } catch (BadInputException e) {
        String cause = Texts.describe(e instanceof PluginException ? e : one.failure(e));
        sections.add(
            checked.section(
                new Section(place.id(), List.of(new Failure(tr("Not computed: {0}", cause))))));
      }
    }
    Section first = front.get(0);
    List<Block> alerted = new ArrayList<>(first.blocks());
    faults.stream()
        .map(Note::alert)
        .filter(alert -> !first.blocks().contains(alert))
        .forEach(alerted::add);
    front.set(0, new Section(first.title(), alerted));
    return new Document(Cover.of(result), front, body, annexes, faults, extensions.problems());
  }

  /** The sections that have their say on the first page, by id and in their order. */
  public static Map<String, Summarised> summarised() {
    Map<String, Summarised> all = new LinkedHashMap<>();
    for (Contribution<Place, ReportSection> one : read(new Extensions())) {
      if (one.isOwn() && one.instance() instanceof Summarised section) {
        all.put(one.declaration().id(), section);
      }
    }
    return all;
  }

  /** The ids of the sections that a case's report leaves out. */
  public static Set<String> omitted(Case study) {
    return optional().stream()
        .filter(place -> place.isOmitted(study))
        .map(Place::id)
        .collect(Collectors.toSet());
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

  /**
   * The case as it is attached to its report, naming no folder outside its own. If a section is
   * left out, so is the letterhead, whose texts bear on no figure.
   */
  public static byte[] attachment(Case study) {
    Case copy = EcoreUtil.copy(study);
    if (!omitted(study).isEmpty()) {
      copy.setLetterhead(null);
    }
    UnaryOperator<String> local =
        path ->
            path.matches("(\\.\\.|[A-Za-z]:)?[/\\\\].*")
                ? path.replaceFirst(".*[/\\\\]", "")
                : path;
    Cases.files(copy).forEach(file -> file.setPath(local.apply(file.getPath())));
    Optional.ofNullable(copy.getAssessment())
        .ifPresent(limits -> limits.setLimitSet(local.apply(limits.getLimitSet())));
    Optional.ofNullable(copy.getRemedy())
        .filter(Remedy::isSetPlanningLevels)
        .ifPresent(remedy -> remedy.setPlanningLevels(local.apply(remedy.getPlanningLevels())));
    return CaseFiles.bytes(copy);
  }

  private static Place place(IConfigurationElement element) {
    String id = Extensions.required(element, "id");
    return new Place(
        id,
        tr(Objects.requireNonNullElse(element.getAttribute("name"), id)),
        Boolean.parseBoolean(element.getAttribute("front")),
        Boolean.parseBoolean(element.getAttribute("annex")),
        Quantities.positive(
            Objects.requireNonNullElse(element.getAttribute("rank"), USUAL_RANK), "", "rank"),
        List.of(Objects.requireNonNullElse(element.getAttribute("details"), "").split("\\s+")));
  }
}
