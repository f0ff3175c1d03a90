package org.harmoshare.ui.internal.forms;

import static org.harmoshare.base.Texts.tr;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.core.Share;
import org.harmoshare.core.results.PartyLabels;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.model.pcc.Owner;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.PccPackage.Literals;
import org.harmoshare.model.pcc.PlantBank;
import org.harmoshare.model.settings.BankText;
import org.harmoshare.model.settings.Settings;
import org.harmoshare.ui.internal.Dialogs;
import org.jspecify.annotations.Nullable;

/** Fields made from the Ecore model, so that a new attribute needs no UI code. */
public record ModelFields(Form form, Edits edits) {
  /** With more parts than this to choose from, the name is typed. */
  private static final int LONGEST_LIST = 200;

  /** What a form of this part must be rebuilt for: the part, and its rows. */
  public static List<Object> shape(EObject part) {
    return List.of(part, List.copyOf(part.eContents()));
  }

  /** Every feature that the user may set. */
  public void all(EObject part) {
    part.eClass().getEAllStructuralFeatures().stream()
        .filter(ModelFields::isEditable)
        .forEach(feature -> field(part, feature));
  }

  public void field(EObject part, EStructuralFeature feature) {
    field(part, feature, () -> tr("(none)"));
  }

  /** {@code unset} says what holds while a reference names nothing. */
  public void field(EObject part, EStructuralFeature feature, Supplier<String> unset) {
    if (feature instanceof EReference list && list.isMany()) {
      rows(part, list);
    } else if (feature.getEType().equals(Literals.OWNER)) {
      owner(part, feature, Cases.owner(part));
    } else if (feature instanceof EReference held && held.isContainment()) {
      Optional.ofNullable((EObject) part.eGet(held)).ifPresent(one -> inFull(one, ""));
    } else if (feature instanceof EReference reference) {
      reference(Features.label(feature), part, reference, unset)
          .setToolTipText(Features.help(feature));
    } else {
      attribute(part, (EAttribute) feature).setToolTipText(Features.help(feature));
    }
  }

  private Control attribute(EObject part, EAttribute feature) {
    String label = Features.label(feature);
    Consumer<@Nullable Object> set =
        value -> edits.change(label, () -> Settings.put(part, feature, value));
    Supplier<String> text = () -> String.valueOf(part.eGet(feature));
    if (feature.getEType() instanceof EEnum choices) {
      return form.choice(
          label,
          () -> choices.getELiterals().stream().map(Features::label).toList(),
          () -> ((Enumerator) part.eGet(feature)).getValue(),
          index -> set.accept(choices.getEEnumLiteral(index).getInstance()));
    }
    if (part.eGet(feature) instanceof Boolean) {
      return form.check(label, () -> (Boolean) part.eGet(feature), set::accept);
    }
    if (part.eGet(feature) instanceof Integer) {
      return form.text(label, text, typed -> set.accept(typed.isEmpty() ? null : whole(typed)));
    }
    if (part.eGet(feature) instanceof Double) {
      return feature.isUnsettable()
          ? optional(() -> part, feature, set)
          : quantity(label, part, feature);
    }
    return form.text(
        label,
        feature.getName().equals("description") ? SWT.MULTI | SWT.WRAP : SWT.NONE,
        text,
        typed -> set.accept(typed.isEmpty() && feature.isUnsettable() ? null : printable(typed)));
  }

  /** Without any control character but the line break. */
  public static String printable(String typed) {
    return typed.replaceAll("[\\p{Cntrl}&&[^\n]]", "");
  }

  /** A number under another label than the model's, such as one that names its part. */
  public Text quantity(String label, EObject part, EStructuralFeature number) {
    return form.quantity(
        label,
        unit(number),
        () -> (Double) part.eGet(number),
        value -> edits.change(Features.label(number), () -> part.eSet(number, value)));
  }

  /** The numbers of a part that its holder gets only when the first of them is typed. */
  Map<EAttribute, Text> numbers(EObject holder, EStructuralFeature place, Supplier<EObject> fresh) {
    Supplier<EObject> part =
        () -> Objects.requireNonNullElseGet((EObject) holder.eGet(place), fresh);
    Map<EAttribute, Text> fields = new HashMap<>();
    for (EAttribute number : part.get().eClass().getEAllAttributes()) {
      Consumer<@Nullable Object> set =
          value ->
              edits.change(
                  Features.label(number),
                  () -> {
                    holder.eSet(place, part.get());
                    Settings.put(part.get(), number, value);
                  });
      Text field = optional(part, number, set);
      field.setToolTipText(Features.help(number));
      fields.put(number, field);
    }
    return fields;
  }

  /** A number that may be left out, which is not the same as 0. */
  private Text optional(Supplier<EObject> part, EAttribute number, Consumer<@Nullable Object> set) {
    Customary unit = unit(number);
    boolean money = Features.isMoney(number);
    ToDoubleFunction<String> read =
        typed ->
            money ? Quantities.money(typed) : unit.parse(typed, (Double) part.get().eGet(number));
    DoubleSupplier value = () -> (Double) part.get().eGet(number);
    Text text =
        form.text(
            Features.label(number),
            () -> {
              if (value.getAsDouble() == 0) {
                return part.get().eIsSet(number) ? "0" : "";
              }
              return money
                  ? Texts.amount(BigDecimal.valueOf(value.getAsDouble()))
                  : unit.format(value.getAsDouble());
            },
            typed ->
                set.accept(
                    typed.isEmpty()
                        ? null
                        : Features.inRange(number, read.applyAsDouble(typed), typed)));
    text.setMessage(unit.symbol());
    return text;
  }

  private static Customary unit(EStructuralFeature number) {
    return Set.of(Literals.SUPPLY__SHORT_CIRCUIT_POWER, Literals.SHORT_CIRCUIT__POWER)
            .contains(number)
        ? Customary.shortCircuitPower()
        : Customary.of(Features.unit(number));
  }

  /** Whose a bank is: not stated, the rest of the network's, or that of a party of that case. */
  public void owner(EObject part, EStructuralFeature feature, Case study) {
    // Where the question is which probe a bank is behind, "none" is the rest, and must be chosen.
    List<String> first =
        Settings.rest(feature).equals(BankText.REST)
            ? List.of(tr("(none)"), PartyLabels.of(study).label(Share.REST))
            : List.of(tr("(none)"));
    int rest = first.size() - 1;
    List<Party> parties = study.getParties();
    form.choice(
            Features.label(feature),
            () -> Stream.concat(first.stream(), parties.stream().map(Named::getName)).toList(),
            () ->
                part.eGet(feature) instanceof Owner owner
                    ? rest + 1 + parties.indexOf(owner.getParty())
                    : rest - 1,
            index -> {
              Party party = index > rest ? parties.get(index - rest - 1) : null;
              edits.change(
                  Features.label(feature),
                  () -> Settings.put(part, feature, index < rest ? null : Cases.ownedBy(party)));
            })
        .setToolTipText(Features.help(feature));
  }

  /** A choice among the parts that a reference may name. A party can be made on the spot. */
  public Control reference(
      String label, EObject part, EReference reference, Supplier<String> unset) {
    Supplier<List<Named>> candidates = () -> candidates(part, reference.getEReferenceType());
    Consumer<@Nullable Named> set = value -> edits.change(label, () -> part.eSet(reference, value));
    if (candidates.get().size() > LONGEST_LIST) {
      Text name =
          form.text(
              label,
              () -> part.eGet(reference) instanceof Named chosen ? chosen.getName() : "",
              typed -> set.accept(typed.isEmpty() ? null : named(candidates.get(), typed)));
      name.setMessage(unset.get());
      return name;
    }
    List<String> more =
        reference.equals(Literals.ELEMENT__PARTY) ? List.of(tr("New party…")) : List.of();
    return form.choice(
        label,
        () ->
            Stream.of(
                    Stream.of(unset.get()),
                    candidates.get().stream().map(Named::getName),
                    more.stream())
                .flatMap(names -> names)
                .toList(),
        () ->
            part.eGet(reference) instanceof Named chosen ? 1 + candidates.get().indexOf(chosen) : 0,
        index -> {
          if (index > candidates.get().size()) {
            newParty((Element) part);
          } else {
            set.accept(index == 0 ? null : candidates.get().get(index - 1));
          }
        });
  }

  private void newParty(Element element) {
    Dialogs.text(tr("New party…"), tr("The party's name:"), "", name -> Optional.empty())
        .ifPresentOrElse(
            name ->
                edits.change(
                    tr("Party"),
                    () -> element.setParty(Cases.party(Cases.owner(element), name.strip()))),
            form::refresh);
  }

  private static Named named(List<Named> parts, String name) {
    return parts.stream()
        .filter(one -> one.getName().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(tr("The network has nothing called \"{0}\".", name)));
  }

  /** For a part with more fields than a row holds. */
  private void inFull(EObject part, String number) {
    form.heading(Features.label(part.eClass()) + number);
    all(part);
  }

  private static int whole(String typed) {
    if (!typed.matches("\\d{1,6}")) {
      throw new BadInputException(tr("\"{0}\" is not a whole number.", typed));
    }
    return Integer.parseInt(typed);
  }

  @SuppressWarnings("unchecked") // EMF's reflective access is untyped.
  private void rows(EObject owner, EReference list) {
    List<EObject> rows = (List<EObject>) owner.eGet(list);
    List<EStructuralFeature> columns =
        list.getEReferenceType().getEAllStructuralFeatures().stream()
            .filter(ModelFields::isEditable)
            // It is asked for beside the allowances, and would crowd the row.
            .filter(feature -> !feature.equals(Literals.PARTY__AGREED_POWER))
            .toList();
    if (list.equals(Literals.WINDING_TRANSFORMER__WINDINGS)
        || list.equals(Literals.LINE_TYPE__WIRES)) {
      rows.forEach(row -> inFull(row, " " + (rows.indexOf(row) + 1)));
      return;
    }
    form.heading(Features.label(list));
    form.note(Features.help(list));
    if (!rows.isEmpty()) {
      form.grid(
          Stream.concat(columns.stream().map(Features::label), Stream.of("")).toList(),
          () -> {
            for (EObject row : rows) {
              String unset =
                  row instanceof PlantBank
                      ? PartyLabels.of(Cases.owner(row)).label(Share.REST)
                      : tr("(none)");
              columns.forEach(column -> field(row, column, () -> unset));
              form.link("✕", () -> Parts.remove(row, edits)).setToolTipText(tr("Remove"));
            }
          });
    }
    form.link(
        tr("Add a row"),
        () -> edits.apply(tr("Add"), () -> rows.add(Parts.newRow(list.getEReferenceType(), rows))));
  }

  /** The others follow from what the user does elsewhere. */
  public static boolean isEditable(EStructuralFeature feature) {
    return !feature.getName().matches("shiftRight|shiftDown|east|north")
        && !Set.of(Literals.NAMED__ID, Literals.CASE__KIND, Literals.PARTY__ALIAS)
            .contains(feature);
  }

  private static List<Named> candidates(EObject part, EClass type) {
    Case study = Cases.owner(part);
    Network network =
        Objects.requireNonNullElseGet(study.getNetwork(), PccFactory.eINSTANCE::createNetwork);
    return Stream.<Stream<? extends Named>>of(
            study.getParties().stream(),
            study.getMeasurements().stream(),
            study.getAnalyses().stream(),
            network.getBuses().stream(),
            network.getSpectra().stream(),
            network.getLineTypes().stream())
        .<Named>flatMap(named -> named)
        .filter(type::isInstance)
        .toList();
  }
}
