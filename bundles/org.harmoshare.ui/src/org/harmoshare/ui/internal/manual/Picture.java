package org.harmoshare.ui.internal.manual;

import java.nio.file.Path;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** An image at its own size, or as much smaller as its column needs. */
final class Picture extends Canvas {
  private final Rectangle bounds;

  Picture(Composite parent, Path file, String description) {
    super(parent, SWT.DOUBLE_BUFFERED);
    Image image =
        JFaceResources.managerFor(this)
            .create(ImageDescriptor.createFromFile(null, file.toString()));
    bounds = image.getBounds();
    setToolTipText(description);
    addListener(
        SWT.Paint,
        event -> {
          Point size = computeSize(getSize().x, SWT.DEFAULT, false);
          event.gc.setInterpolation(SWT.HIGH);
          event.gc.drawImage(image, 0, 0, bounds.width, bounds.height, 0, 0, size.x, size.y);
        });
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? bounds.width : Math.min(widthHint, bounds.width);
    return new Point(width, width * bounds.height / bounds.width);
  }
}
