package org.harmoshare.ui.widgets;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.harmoshare.charts.Drawing;
import org.harmoshare.ui.internal.Dialogs;
import org.jspecify.annotations.Nullable;

/** Shows a drawing, rendered afresh for the screen's own pixel density. */
public final class DrawingCanvas {
  private final Canvas canvas;
  private @Nullable Drawing drawing;
  private @Nullable Image image;
  private String message = "";

  /** An empty canvas. */
  public DrawingCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(new Color(255, 255, 255));
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> discard());
    canvas.addListener(SWT.Dispose, event -> discard());
    canvas.setData(this);
  }

  /** The widget, for layout and for listeners. */
  public Canvas control() {
    return canvas;
  }

  /** What is being shown. */
  public Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }

  /** Shows a drawing. */
  public void show(Drawing shown) {
    drawing = shown;
    discard();
    canvas.redraw();
  }

  /** Shows words in place of a drawing. */
  public void say(String text) {
    drawing = null;
    message = text;
    discard();
    canvas.redraw();
  }

  /** Asks for a file, and writes the drawing to it. */
  public void exportPng(String name) {
    Drawing shown = drawing;
    Point size = canvas.getSize();
    if (shown != null) {
      Dialogs.saveFile(name + ".png")
          .ifPresent(file -> Dialogs.attempt(() -> shown.savePng(file, size.x, size.y)));
    }
  }

  private void paint(GC gc) {
    Point size = canvas.getSize();
    Drawing shown = drawing;
    if (shown == null) {
      TextLayout text = new TextLayout(canvas.getDisplay());
      text.setText(message);
      text.setFont(canvas.getFont());
      text.setAlignment(SWT.CENTER);
      text.setWidth(Math.max(50, size.x - 80));
      gc.setForeground(Widgets.MUTED);
      text.draw(gc, 40, (size.y - text.getBounds().height) / 2);
      text.dispose();
    } else if (size.x > 0 && size.y > 0) {
      if (image == null) {
        ImageDataProvider atZoom = zoom -> pixels(shown.image(size.x, size.y, zoom / 100.0));
        image = new Image(canvas.getDisplay(), atZoom);
      }
      gc.drawImage(image, 0, 0);
    }
  }

  private void discard() {
    if (image != null) {
      image.dispose();
      image = null;
    }
  }

  private static ImageData pixels(java.awt.image.BufferedImage rendered) {
    int width = rendered.getWidth();
    int[] rgb = ((java.awt.image.DataBufferInt) rendered.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * rgb.length);
    bytes.asIntBuffer().put(rgb);
    return new ImageData(
        width, rendered.getHeight(), 32, new PaletteData(0xff0000, 0xff00, 0xff), 4, bytes.array());
  }
}
