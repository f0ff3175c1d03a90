package org.harmoshare.ui.internal.network;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.harmoshare.base.BadInputException;
import org.harmoshare.base.Texts;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Network;
import org.harmoshare.studies.setup.NetworkSetUp;
import org.harmoshare.ui.internal.Dialogs;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.session.CaseSession;

/** Brings another program's network into a case. */
public final class NetworkImport {
  private NetworkImport() {}

  public static boolean suits(Path file) {
    return endings()
        .anyMatch(ending -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + ending));
  }

  /** Asks for a file. */
  public static void choose(Consumer<Path> then) {
    Dialogs.openFiles(SWT.SINGLE, endings().toArray(String[]::new)).forEach(then);
  }

  /** The case is asked for only once the file has been read and its PCC chosen. */
  public static void into(Supplier<CaseSession> target, Path file) {
    List<String> warnings = new CopyOnWriteArrayList<>();
    Case read =
        Dialogs.busy(progress -> Services.engine().importNetwork(file, warnings::add, progress));
    Network network = read.getNetwork();
    Optional<String> pcc =
        Dialogs.text(
            tr("Import a network…"),
            tr("The bus that is the PCC:"),
            network.getBuses().stream().map(Bus::getName).findFirst().orElse(""),
            name -> fault(network, name));
    if (pcc.isEmpty()) {
      return;
    }
    CaseSession session = target.get();
    Case study = session.study();
    session.apply(
        tr("Import a network…"),
        () -> {
          study.setNetwork(network);
          study.getParties().addAll(read.getParties());
          study.setNominalFrequency(read.getNominalFrequency());
          NetworkSetUp.choosePcc(study, pcc.get().strip());
        });
    if (!warnings.isEmpty()) {
      Dialogs.tell(
          String.join("\n\n", warnings).replace(DataFiles.folderOf(file) + File.separator, ""));
    }
  }

  private static Optional<String> fault(Network network, String name) {
    try {
      NetworkSetUp.bus(network, name.strip());
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(Texts.describe(e));
    }
  }

  private static Stream<String> endings() {
    return Services.engine().networkFormats().stream()
        .flatMap(format -> format.extensions().stream());
  }
}
