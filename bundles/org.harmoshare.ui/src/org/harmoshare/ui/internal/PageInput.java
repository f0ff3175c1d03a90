package org.harmoshare.ui.internal;

import static org.harmoshare.base.Texts.tr;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.PartInitException;
import org.harmoshare.ui.internal.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What an editor shows.
 *
 * @param file a case file or a recording; the empty path for the pages that show no file
 */
public record PageInput(String editor, Path file) implements IEditorInput {
  public static final String CASE = "org.harmoshare.ui.caseEditor";
  public static final String RECORDING = "org.harmoshare.ui.recording";
  public static final PageInput WELCOME = new PageInput("org.harmoshare.ui.welcome", Path.of(""));
  public static final PageInput OVERVIEW = new PageInput("org.harmoshare.ui.overview", Path.of(""));

  public static PageInput of(Path caseFile) {
    return new PageInput(CASE, caseFile.toAbsolutePath().normalize());
  }

  public IEditorPart open() {
    try {
      return Dialogs.page().openEditor(this, editor);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public @Nullable ImageDescriptor getImageDescriptor() {
    return null;
  }

  @Override
  public String getName() {
    if (editor.equals(CASE)) {
      return Workspace.stem(file);
    }
    if (editor.equals(RECORDING)) {
      return Workspace.name(file);
    }
    return equals(WELCOME) ? tr("Welcome") : tr("All cases");
  }

  @Override
  public @Nullable IPersistableElement getPersistable() {
    return null;
  }

  @Override
  public String getToolTipText() {
    return file.toString().isEmpty() ? getName() : file.toString();
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> adapter) {
    return null;
  }
}
