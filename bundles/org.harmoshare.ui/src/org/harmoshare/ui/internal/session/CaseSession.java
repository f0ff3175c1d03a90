package org.harmoshare.ui.internal.session;

import static org.harmoshare.base.Texts.tr;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.harmoshare.base.BadInputException;
import org.harmoshare.core.CaseResult;
import org.harmoshare.core.Reading;
import org.harmoshare.core.recording.Trend;
import org.harmoshare.model.CaseFiles;
import org.harmoshare.model.Cases;
import org.harmoshare.model.DataFiles;
import org.harmoshare.model.EditedCaseFile;
import org.harmoshare.model.identity.Identities;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.DataFile;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Measurement;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.model.pcc.PccFactory;
import org.harmoshare.model.pcc.Remedy;
import org.harmoshare.network.NetworkCheck;
import org.harmoshare.network.Problem;
import org.harmoshare.studies.cost.CostCalculation;
import org.harmoshare.studies.remedy.Prediction;
import org.harmoshare.studies.setup.Proposal;
import org.harmoshare.ui.internal.Background;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.internal.forms.Edits;
import org.harmoshare.ui.internal.forms.Form;
import org.harmoshare.ui.internal.workspace.Recovery;
import org.jspecify.annotations.Nullable;

/**
 * An open case: its one editing domain, its selection, and its results, which follow every edit.
 */
public final class CaseSession implements Edits {
  private static final long SETTLE_MILLIS = 150;

  private final Path file;
  private final boolean kept;
  private @Nullable Control root;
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
  private EditedCaseFile onDisk;
  private boolean diverged;
  private boolean announcing;
  private boolean current;
  private String status = "";
  private List<Problem> problems = List.of();
  private @Nullable CaseResult result;
  private Map<EObject, EObject> originals = Map.of();
  private @Nullable EObject selection;
  private int order;

  /** The size and the time of each file, as they were for the latest run. */
  private Map<Path, String> stamps = Map.of();

  /** Takes up unsaved work, if a crash left any. */
  public CaseSession(Path file) {
    this(file, Services.workspace().recovery().find(file), true);
  }

  /** A case that is only looked at and never saved, as if it lay at that place. */
  public CaseSession(Path place, Case passing) {
    this(place, Optional.of(passing), false);
  }

  private CaseSession(Path file, Optional<Case> given, boolean kept) {
    this.file = file;
    this.kept = kept;
    onDisk = recovery.origin(file);
    study = given.orElseGet(() -> CaseFiles.load(file));
    diverged = given.isPresent();
    resource.getContents().add(study);
    domain.getResourceSet().getResources().add(resource);
    commands.addCommandStackListener(event -> changed());
  }

  /** Says which widget holds its pages. */
  public void shownIn(Control pages) {
    root = pages;
  }

  /**
   * Commits what is being typed.
   *
   * @throws BadInputException if any of its fields shows an entry that was refused, and so is not
   *     in the case
   */
  public void requireAccepted() {
    Form.commitTyping();
    Optional.ofNullable(root).ifPresent(Form::requireAccepted);
  }

  /**
   * Whether the remedy that the case keeps could not be worked out, which is no fault of its bill.
   */
  public boolean hasFaultyMeasures() {
    return result != null
        && result.get(Prediction.class).isEmpty()
        && study.getRemedy() != null
        && (!study.getRemedy().getFilters().isEmpty()
            || study.getRemedy().getParameters().stream()
                .anyMatch(setting -> setting.getName().matches("active-filter|detuning-reactor")));
  }

  /** The causes of the faults of a part, a line for each. */
  public String faults(EObject part) {
    return problems.stream()
        .filter(problem -> problem.subject().equals(part))
        .map(Problem::cause)
        .collect(Collectors.joining("\n"))
        .replace(folder() + File.separator, "");
  }

  /** The methods that the measurements allow, the best first; none until they have been read. */
  public List<Proposal> proposals() {
    return result()
        .filter(
            run ->
                run.readings().stream()
                    .map(reading -> originals.get(reading.measurement()))
                    .toList()
                    .equals(study.getMeasurements()))
        .map(Proposal::of)
        .orElse(List.of());
  }

  /** The names of the status columns in the case's trends. */
  public List<String> statusColumns() {
    return result().stream()
        .flatMap(run -> run.readings().stream())
        .flatMap(reading -> Stream.ofNullable(reading.imported()))
        .flatMap(
            imported ->
                imported.recording() instanceof Trend trend
                    ? trend.states().stream()
                    : Stream.empty())
        .distinct()
        .toList();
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
            Identities.assign(study);
            Cases.updateKind(study);
          }
        };
    command.setLabel(label);
    commands().execute(command);
  }

  /** The listener is called soon after any change of the case, its selection or its results. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public boolean isDirty() {
    return diverged || commands.isSaveNeeded();
  }

  public void save() {
    onDisk.save(study);
    saved();
  }

  /** Saves over whatever version is on disk. Returns the message that says where that is kept. */
  public Optional<String> saveOver() {
    Optional<String> replaced = CaseFiles.save(study, file);
    saved();
    return replaced;
  }

  private void saved() {
    onDisk = onDisk.holding(study);
    diverged = false;
    commands.saveIsDone();
    recovery.forget(file);
    Services.workspace().announce();
    announce();
  }

  /** Drops every edit, and reads the file again. */
  public void reload() {
    EditedCaseFile now = EditedCaseFile.of(file);
    study = CaseFiles.load(file);
    resource.getContents().set(0, study);
    onDisk = now;
    diverged = false;
    selection = null;
    commands.flush();
  }

  /**
   * The case's files that were replaced or deleted since its results were worked out. If there are
   * any, it is worked out again.
   */
  public List<Path> changedFiles() {
    Map<Path, String> now = stamps();
    List<Path> changed =
        stamps.keySet().stream()
            .filter(
                path -> now.containsKey(path) && !Objects.equals(now.get(path), stamps.get(path)))
            .toList();
    if (!changed.isEmpty()) {
      recompute();
    }
    return changed;
  }

  private Map<Path, String> stamps() {
    Map<Path, String> found = new LinkedHashMap<>();
    for (DataFile entry : Cases.files(study)) {
      try {
        Path path = DataFiles.resolve(entry, folder()).normalize();
        found.put(path, path.toFile().length() + " " + path.toFile().lastModified());
      } catch (BadInputException e) {
        // No file can have that name, and the run says so.
      }
    }
    return found;
  }

  public boolean hasChangedOnDisk() {
    return onDisk.hasChanged();
  }

  /** Counts the case as unsaved if its file is gone, so that closing it asks first. */
  public void noticeDeletion() {
    if (!diverged && !Files.exists(file)) {
      diverged = true;
      changed();
    }
  }

  public void close() {
    listeners.clear();
    analyses.cancel();
    recovery.forget(file);
  }

  public Optional<CaseResult> result() {
    return Optional.ofNullable(result);
  }

  /** Whether the results are those of the case as it now is. */
  public boolean isCurrent() {
    return current;
  }

  public boolean isRunning() {
    return analyses.isRunning();
  }

  public String status() {
    return status;
  }

  /** What checking finds at once, and what the latest run found. */
  public List<Problem> problems() {
    return problems;
  }

  /** The latest reading of one of the case's measurements. */
  public Optional<Reading> reading(Measurement measurement) {
    return result().stream()
        .flatMap(run -> run.readings().stream())
        .filter(reading -> measurement.equals(originals.get(reading.measurement())))
        .findFirst();
  }

  public Optional<EObject> selection() {
    return Optional.ofNullable(selection).filter(part -> EcoreUtil.isAncestor(study, part));
  }

  /** The selected party, or the owner of the selected element. */
  public String party() {
    return selection()
        .map(part -> part instanceof Element element ? element.getParty() : part)
        .filter(Party.class::isInstance)
        .map(party -> ((Party) party).getName())
        .orElse("");
  }

  public int order() {
    return order;
  }

  public void select(@Nullable EObject part) {
    selection = part;
    announce();
  }

  public void select(String party, int newOrder) {
    order = newOrder;
    select(
        party.equals(party())
            ? selection
            : study.getParties().stream()
                .filter(one -> one.getName().equals(party))
                .findFirst()
                .orElse(null));
  }

  public void cancel() {
    analyses.cancel();
    setStatus(tr("Cancelled"));
  }

  /** The job works on a copy, so that editing can go on. */
  public void recompute() {
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    Case copy = (Case) copier.copy(study);
    copier.copyReferences();
    current = false;
    stamps = stamps();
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
    if (kept && isDirty()) {
      recovery.keep(onDisk, EcoreUtil.copy(study));
    } else {
      recovery.forget(file);
    }
    recompute();
  }

  private void setStatus(String text) {
    status = text.replace(folder() + File.separator, "");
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

  /** One that is not in the case yet, with the policy that suits its data. */
  public Remedy newRemedy() {
    Remedy remedy = PccFactory.eINSTANCE.createRemedy();
    result().map(CostCalculation::suitedPolicy).ifPresent(remedy::setPolicy);
    return remedy;
  }
}
