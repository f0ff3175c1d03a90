package org.harmoshare.ui.internal.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.harmoshare.ui.internal.Services;
import org.harmoshare.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** An editor with nothing to save, unless a subclass says otherwise. */
public abstract class PlainEditor extends EditorPart {
  private @Nullable Composite root;

  protected abstract void create(Composite parent);

  /** The place in the manual that explains what is shown, as a link from the manual's folder. */
  public String help() {
    return "README.md";
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final void createPartControl(Composite parent) {
    for (Composite outer = parent; outer != null; outer = outer.getParent()) {
      if (outer instanceof CTabFolder tabs) {
        // The window has one fixed layout, with nothing to minimise.
        tabs.setMinimizeVisible(false);
        tabs.setMaximizeVisible(false);
      }
    }
    root = Widgets.column(parent, 0);
    create(root);
    Services.acceptDrops(root, (files, event) -> Services.requests().drop(files));
  }

  @Override
  public void setFocus() {
    if (root != null) {
      root.forceFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
