package org.harmoshare.ui.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Party;
import org.jspecify.annotations.Nullable;

/**
 * The part and the harmonic order that are selected in an open case. Plug-ins see it as the
 * editor's selection: the case, its file, and then the selected part, if any.
 */
public final class CaseSelection implements ISelectionProvider {
  private final CaseDocument document;
  private final Runnable changed;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private ISelection published;
  private @Nullable EObject selected;
  private int order;

  CaseSelection(CaseDocument document, Runnable changed) {
    this.document = document;
    this.changed = changed;
    published = getSelection();
  }

  /** The selected part; nothing once it has left the case. */
  public Optional<EObject> part() {
    return Optional.ofNullable(selected)
        .filter(part -> EcoreUtil.isAncestor(document.study(), part));
  }

  /** The selected party, or the owner of the selected element. */
  public String party() {
    return part()
        .map(part -> part instanceof Element element ? element.getParty() : part)
        .filter(Party.class::isInstance)
        .map(party -> ((Party) party).getName())
        .orElse("");
  }

  public int order() {
    return order;
  }

  public void select(@Nullable EObject part) {
    selected = part;
    changed.run();
  }

  /** An element stays selected if it is that party's. */
  public void select(String party, int newOrder) {
    order = newOrder;
    Optional<Party> named =
        document.study().getParties().stream()
            .filter(one -> one.getName().equals(party))
            .findFirst();
    select(party.equals(party()) ? selected : named.orElse(null));
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(
        Stream.concat(Stream.of(document.study(), document.file()), part().stream()).toList());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection parts
        && parts.getFirstElement() instanceof EObject part) {
      select(part);
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  /** Tells the plug-ins, if the selection has changed since they were last told. */
  void publish() {
    if (!getSelection().equals(published)) {
      published = getSelection();
      listeners.forEach(
          listener -> listener.selectionChanged(new SelectionChangedEvent(this, published)));
    }
  }
}
