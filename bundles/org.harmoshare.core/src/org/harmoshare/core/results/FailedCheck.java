package org.harmoshare.core.results;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.harmoshare.base.SettingName;
import org.harmoshare.core.Allocation;
import org.harmoshare.model.Cases;
import org.harmoshare.model.editing.Feeders;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Feeder;
import org.harmoshare.model.pcc.Network;

/**
 * A check that failed, and that the user can answer by changing the case.
 *
 * @param message its cause, and what to do
 */
public record FailedCheck(String message, List<Cure> cures) {
  /** {@code edit} changes the case that was run, or the one that it is a copy of. */
  public record Cure(String label, Consumer<Case> edit) {}

  /** Each change that would make the probes fit and, last, their confirmation as they are. */
  public static FailedCheck ofWiring(WiringFault fault, Allocation result) {
    List<Cure> cures = new ArrayList<>();
    for (WiringFault.Rewiring one : fault.cures()) {
      Consumer<Feeder> rewire = feeder -> Feeders.rewire(feeder, one.turned(), one.moved());
      cures.add(cure(label(fault.party(), one), fault, result, rewire));
    }
    String confirm = tr("Confirm the probes of {0} as they are", fault.party());
    cures.add(cure(confirm, fault, result, Feeders::confirm));
    return new FailedCheck(fault.message(), cures);
  }

  /** The cure accepts the file as it now is, with that hash. */
  public static FailedCheck ofChangedFile(Path file, DataFile entry, String sha256) {
    String message =
        tr(
            "{0}: the file has changed since it was added to the case (its SHA-256 differs). Restore the original or, if the change is meant, accept it with {1}.",
            file, SettingName.ofCase("accept-files"));
    Consumer<Case> edit =
        study ->
            Cases.files(study).stream()
                .filter(one -> one.getPath().equals(entry.getPath()))
                .forEach(one -> one.setSha256(sha256));
    return new FailedCheck(message, List.of(new Cure(tr("Accept the changed file"), edit)));
  }

  /** One for each doubt that the import of a network left. */
  public static List<FailedCheck> ofImport(Network network) {
    return network.getDoubts().stream().map(FailedCheck::ofDoubt).toList();
  }

  private static FailedCheck ofDoubt(String doubt) {
    String message =
        tr(
            "The import of the network left a doubt. {0} Once the model is as it should be, confirm that with {1}.",
            doubt, SettingName.ofCase("confirm-network"));
    Consumer<Case> edit = study -> study.getNetwork().getDoubts().remove(doubt);
    return new FailedCheck(message, List.of(new Cure(tr("Confirm the network as it is"), edit)));
  }

  private static Cure cure(
      String label, WiringFault fault, Allocation result, Consumer<Feeder> edit) {
    return new Cure(
        label,
        study ->
            study.getAnalyses().stream()
                .filter(result::isOf)
                .flatMap(
                    analysis -> Feeders.of(fault.party(), Cases.measurements(analysis)).stream())
                .forEach(edit));
  }

  private static String label(String party, WiringFault.Rewiring change) {
    String turned = String.join(", ", new TreeSet<>(change.turned()));
    String moved =
        new TreeMap<>(change.moved())
            .entrySet().stream()
                .map(one -> one.getKey() + " → " + one.getValue())
                .collect(Collectors.joining(", "));
    if (moved.isEmpty()) {
      return tr("Turn the probes of {0} round ({1})", party, turned);
    }
    return turned.isEmpty()
        ? tr("Re-pair the phases of {0} ({1})", party, moved)
        : tr("Re-pair the phases of {0} ({1}) and turn {2} round", party, moved, turned);
  }
}
