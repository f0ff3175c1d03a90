package org.harmoshare.ui.internal.editor;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.widgets.Display;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Reading;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.projects.Recovery;
import org.jspecify.annotations.Nullable;

/**
 * An open case: its one editing domain, its selection, and its results, which follow every edit.
 */
public final class CaseSession implements Edits {
  private static final long SETTLE_MILLIS = 150;

  private final Path file;
  private final BasicCommandStack commands = new BasicCommandStack();
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), commands);
  private final List<Runnable> listeners = new ArrayList<>();
  private final Background analyses = new Background(() -> !listeners.isEmpty(), this::setStatus);
  private final Recovery recovery = Services.workspace().recovery();

  /** EMF's change recorder would take a case that is in no resource for a deleted one. */
  private final org.eclipse.emf.ecore.resource.Resource resource =
      new org.eclipse.emf.ecore.resource.impl.ResourceImpl();

  private Case study;
  private String onDisk;
  private boolean diverged;
  private boolean announcing;
  private boolean current;
  private String status = "";
  private List<Problem> problems = List.of();
  private @Nullable CaseResult result;
  private Map<EObject, EObject> originals = Map.of();
  private @Nullable EObject selection;
  private int order;

  /** Takes up unsaved work, if a crash left any. */
  CaseSession(Path file) {
    this.file = file;
    Optional<Case> rescued = recovery.find(file);
    study = rescued.orElseGet(() -> CaseFiles.load(file));
    diverged = rescued.isPresent();
    resource.getContents().add(study);
    domain.getResourceSet().getResources().add(resource);
    onDisk = fingerprint();
    commands.addCommandStackListener(event -> changed());
  }

  public Path file() {
    return file;
  }

  public Path folder() {
    return DataFiles.folderOf(file);
  }

  public Case study() {
    return study;
  }

  public CommandStack commands() {
    return domain.getCommandStack();
  }

  @Override
  public void apply(String label, Runnable change) {
    ChangeCommand command =
        new ChangeCommand(study) {
          @Override
          protected void doExecute() {
            change.run();
          }
        };
    command.setLabel(label);
    commands().execute(command);
  }

  /** The listener is called soon after any change of the case, its selection or its results. */
  void listen(Runnable listener) {
    listeners.add(listener);
  }

  boolean isDirty() {
    return diverged || commands.isSaveNeeded();
  }

  void save() {
    CaseFiles.save(study, file);
    onDisk = fingerprint();
    diverged = false;
    commands.saveIsDone();
    recovery.forget(file);
    Services.workspace().announce();
    announce();
  }

  /** Drops every edit, and reads the file again. */
  public void reload() {
    study = CaseFiles.load(file);
    resource.getContents().set(0, study);
    onDisk = fingerprint();
    diverged = false;
    selection = null;
    commands.flush();
  }

  boolean hasChangedOnDisk() {
    return !onDisk.equals(fingerprint());
  }

  /** Keeps this version, which then differs from the file. */
  void keepOwn() {
    onDisk = fingerprint();
    diverged = true;
    changed();
  }

  void close() {
    listeners.clear();
    analyses.cancel();
    recovery.forget(file);
  }

  Optional<CaseResult> result() {
    return Optional.ofNullable(result);
  }

  /** Whether the results are those of the case as it now is. */
  public boolean isCurrent() {
    return current;
  }

  boolean isRunning() {
    return analyses.isRunning();
  }

  String status() {
    return status;
  }

  /** What checking finds at once, and what the latest run found. */
  List<Problem> problems() {
    return problems;
  }

  /** The latest reading of one of the case's measurements. */
  Optional<Reading> reading(Measurement measurement) {
    return result().stream()
        .flatMap(run -> run.readings().stream())
        .filter(reading -> measurement.equals(originals.get(reading.measurement())))
        .findFirst();
  }

  Optional<EObject> selection() {
    return Optional.ofNullable(selection).filter(part -> EcoreUtil.isAncestor(study, part));
  }

  /** The selected party, or the owner of the selected element. */
  String party() {
    return selection()
        .map(part -> part instanceof Element element ? element.getParty() : part)
        .filter(Party.class::isInstance)
        .map(party -> ((Party) party).getName())
        .orElse("");
  }

  int order() {
    return order;
  }

  public void select(@Nullable EObject part) {
    selection = part;
    announce();
  }

  void select(String party, int newOrder) {
    order = newOrder;
    select(
        party.equals(party())
            ? selection
            : study.getParties().stream()
                .filter(one -> one.getName().equals(party))
                .findFirst()
                .orElse(null));
  }

  void cancel() {
    analyses.cancel();
    setStatus(tr("Cancelled"));
  }

  /** The job works on a copy, so that editing can go on. */
  void recompute() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Case copy = (Case) copier.copy(study);
    copier.copyReferences();
    current = false;
    problems = NetworkCheck.of(study);
    setStatus(tr("Working"));
    analyses.start(
        SETTLE_MILLIS,
        progress -> CaseResult.of(Services.engine(), copy, folder(), progress),
        fresh -> {
          result = fresh;
          current = true;
          originals = new HashMap<>();
          copier.forEach((original, copied) -> originals.put(copied, original));
          problems =
              fresh.faults().stream()
                  .map(
                      fault ->
                          new Problem(
                              originals.getOrDefault(fault.subject(), study), fault.cause()))
                  .toList();
          setStatus("");
        },
        this::setStatus);
  }

  private void changed() {
    if (isDirty()) {
      recovery.keep(file, EcoreUtil.copy(study));
    } else {
      recovery.forget(file);
    }
    recompute();
  }

  private void setStatus(String text) {
    status = text;
    announce();
  }

  /** Later, since a form must not be rebuilt from inside one of its own events. */
  private void announce() {
    if (!announcing) {
      announcing = true;
      Display.getCurrent()
          .asyncExec(
              () -> {
                announcing = false;
                List.copyOf(listeners).forEach(Runnable::run);
              });
    }
  }

  private String fingerprint() {
    return Files.isReadable(file) ? DataFiles.sha256(file) : "";
  }
}
