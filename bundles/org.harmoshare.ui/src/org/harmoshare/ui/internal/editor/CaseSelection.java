package org.harmoshare.ui.internal.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.harmoshare.ui.internal.session.CaseSession;

/**
 * Publishes an open case as its editor's selection: the case, its file, and then the part of it
 * that is selected, if any.
 */
final class CaseSelection implements ISelectionProvider {
  private final CaseSession session;
  private final List<ISelectionChangedListener> listeners = new CopyOnWriteArrayList<>();
  private ISelection published;

  CaseSelection(CaseSession session) {
    this.session = session;
    published = selectionOf(session);
    session.listen(this::publish);
  }

  @Override
  public ISelection getSelection() {
    return selectionOf(session);
  }

  @Override
  public void setSelection(ISelection selection) {
    if (selection instanceof IStructuredSelection parts
        && parts.getFirstElement() instanceof EObject part) {
      session.select(part);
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

  private void publish() {
    if (!getSelection().equals(published)) {
      published = getSelection();
      listeners.forEach(
          listener -> listener.selectionChanged(new SelectionChangedEvent(this, published)));
    }
  }

  private static ISelection selectionOf(CaseSession session) {
    return new StructuredSelection(
        Stream.concat(Stream.of(session.study(), session.file()), session.selection().stream())
            .toList());
  }
}
