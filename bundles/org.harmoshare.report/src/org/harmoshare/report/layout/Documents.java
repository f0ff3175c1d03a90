package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.IConfigurationElement;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.PluginException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.extensions.Contribution;
import org.harmoshare.core.extensions.Extensions;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.ReportSection;
import org.harmoshare.report.document.Section;

/** Gathers the sections that plug-ins contribute, the built-in ones among them. */
public final class Documents {
  private static final String POINT = "org.harmoshare.report.sections";

  /** After the cost split, and before the methods. */
  private static final String USUAL_RANK = "750";

  private record Place(String id, boolean front, double rank) {}

  private Documents() {}

  /** In the current language. A section that fails says so in its place, and stops no other. */
  public static Document of(CaseResult result) {
    Extensions extensions = new Extensions();
    List<Contribution<Place, ReportSection>> all =
        new ArrayList<>(extensions.read(POINT, ReportSection.class, Documents::place));

    all.sort(Comparator.comparingDouble(one -> one.declaration().rank()));
    List<String> faults = new ArrayList<>(extensions.problems());
    List<Section> front = new ArrayList<>();
    List<Section> body = new ArrayList<>();
    UnaryOperator<String> texts = FolderNames.removedFrom(result);
    for (Contribution<Place, ReportSection> one : all) {
      Place place = one.declaration();
      List<Section> sections = place.front() ? front : body;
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
    return new Document(Cover.of(result.study(), result.folder()), front, body, faults);
  }

  private static Place place(IConfigurationElement element) {
    return new Place(
        Extensions.required(element, "id"),
        Boolean.parseBoolean(element.getAttribute("front")),
        Quantities.positive(
            Objects.requireNonNullElse(element.getAttribute("rank"), USUAL_RANK), "", "rank"));
  }
}
