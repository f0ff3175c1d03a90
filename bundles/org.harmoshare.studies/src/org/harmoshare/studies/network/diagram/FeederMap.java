package org.harmoshare.studies.network.diagram;

import static org.harmoshare.base.Texts.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.Theme;
import org.harmoshare.model.Cases;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/**
 * A large network as a map. Its lines keep their width at any scale, and names appear once there is
 * room for them.
 */
final class FeederMap extends OneLineDiagram {
  /**
   * From the least distortion to the most. They darken steadily, so that they keep their order in
   * grey.
   */
  private static final List<Color> SHADES =
      Stream.of(0x7fc8a9, 0xb5c92f, 0xf0a020, 0xe0561f, 0xb01746, 0x4a0d67)
          .map(Color::new)
          .toList();

  private static final int MOST_NAMES = 40;

  /** In pixels. */
  private static final double REACH = 7;

  private record Span(Element branch, Line2D line, int shade) {}

  private final MapLayout layout;
  private final Map<Bus, Double> distortions = new HashMap<>();
  private final List<Span> spans = new ArrayList<>();

  /** The colour of each bus on which a party has something. */
  private final Map<Bus, Color> owned = new LinkedHashMap<>();

  private final DoubleSummaryStatistics range;

  FeederMap(Case study, @Nullable NetworkResult solved, Marks marks) {
    super(study, marks);
    layout = new MapLayout(network);
    if (solved != null) {
      for (Bus bus : network.getBuses()) {
        solved.thdPercent(bus.getName()).ifPresent(thd -> distortions.put(bus, thd));
      }
    }
    range = distortions.values().stream().mapToDouble(thd -> thd).summaryStatistics();
    for (Element element : network.getElements()) {
      List<Bus> ends = Cases.buses(element);
      if (ends.size() > 1) {
        Line2D line = new Line2D.Double(at(ends.get(0)), at(ends.get(1)));
        spans.add(new Span(element, line, element.isInService() ? shade(ends.get(1)) : -1));
      }
      if (element.getParty() != null && !ends.isEmpty()) {
        owned.put(ends.get(ends.size() - 1), palette.of(element.getParty().getName()));
      }
    }
  }

  @Override
  public double width() {
    return layout.width;
  }

  @Override
  public double height() {
    return layout.height;
  }

  @Override
  public Map<Named, Rectangle2D> bounds() {
    Map<Named, Rectangle2D> bounds = new LinkedHashMap<>();
    network.getBuses().forEach(bus -> bounds.put(bus, box(at(bus), 1)));
    for (Element element : network.getElements()) {
      Cases.buses(element)
          .forEach(bus -> bounds.merge(element, box(at(bus), 1), Rectangle2D::createUnion));
    }
    return bounds;
  }

  @Override
  public Optional<Named> partAt(double x, double y, double scale) {
    Optional<Named> bus =
        network.getBuses().stream()
            .filter(one -> at(one).distance(x, y) < REACH / scale)
            .min(Comparator.comparingDouble(one -> at(one).distance(x, y)))
            .map(Named.class::cast);
    return bus.or(
        () ->
            spans.stream()
                .filter(span -> span.line().ptSegDist(x, y) < REACH / scale)
                .min(Comparator.comparingDouble(span -> span.line().ptSegDist(x, y)))
                .map(Span::branch));
  }

  @Override
  public void draw(Graphics2D graphics, double width, double height) {
    double scale = Math.min(width / width(), height / height());
    Rectangle2D window =
        Optional.<Rectangle2D>ofNullable(graphics.getClipBounds())
            .orElse(new Rectangle2D.Double(0, 0, width, height));
    Rectangle2D seen =
        new Rectangle2D.Double(
            window.getX() / scale,
            window.getY() / scale,
            window.getWidth() / scale,
            window.getHeight() / scale);
    AffineTransform toScreen = AffineTransform.getScaleInstance(scale, scale);
    graphics.setStroke(new BasicStroke(1.6f));
    for (int shade = -1; shade < SHADES.size(); shade++) {
      Path2D lines = new Path2D.Float();
      for (Span span : spans) {
        if (span.shade() == shade && span.line().intersects(seen)) {
          lines.append(span.line().getPathIterator(toScreen), false);
        }
      }
      graphics.setColor(shade < 0 ? Palette.MUTED : SHADES.get(shade));
      graphics.draw(lines);
    }
    List<Bus> visible = network.getBuses().stream().filter(bus -> seen.contains(at(bus))).toList();
    marks(graphics, visible, toScreen);
    if (range.getCount() > 0) {
      legend(graphics, window);
    }
  }

  private void marks(Graphics2D graphics, List<Bus> visible, AffineTransform toScreen) {
    graphics.setFont(Theme.SMALL);
    List<Rectangle2D> written = new ArrayList<>();
    for (Bus bus : visible) {
      Point2D point = toScreen.transform(at(bus), null);
      boolean near = visible.size() <= 10 * MOST_NAMES;
      if (near) {
        graphics.setColor(owned.getOrDefault(bus, Palette.INK));
        graphics.fill(box(point, owned.containsKey(bus) ? 3 : 1.5));
      }
      if (bus.equals(network.getPcc())) {
        graphics.setColor(Palette.INK);
        graphics.fill(box(point, 5));
        label(graphics, tr("{0} (PCC)", bus.getName()), point, written);
      } else if (near && written.size() < MOST_NAMES) {
        label(graphics, bus.getName(), point, written);
      }
    }
    graphics.setStroke(new BasicStroke(2.5f));
    for (Named part :
        Stream.<Named>concat(visible.stream(), network.getElements().stream())
            .filter(part -> marks.faulty().test(part) || marks.selected().test(part))
            .limit(5000)
            .toList()) {
      graphics.setColor(marks.faulty().test(part) ? Palette.ALERT : Palette.series(0));
      for (Bus bus : part instanceof Element element ? Cases.buses(element) : List.of((Bus) part)) {
        Rectangle2D ring = box(toScreen.transform(at(bus), null), 7);
        graphics.draw(
            new Ellipse2D.Double(ring.getX(), ring.getY(), ring.getWidth(), ring.getHeight()));
      }
    }
  }

  /** Unless it would cover another. */
  private static void label(
      Graphics2D graphics, String name, Point2D point, List<Rectangle2D> written) {
    String text = Texts.excerpt(name);
    Rectangle2D room =
        new Rectangle2D.Double(
            point.getX() + 7, point.getY() - 14, graphics.getFontMetrics().stringWidth(text), 13);
    if (written.stream().noneMatch(room::intersects)) {
      written.add(room);
      graphics.setColor(Palette.INK);
      graphics.drawString(text, (float) room.getX(), (float) point.getY() - 4);
    }
  }

  private void legend(Graphics2D graphics, Rectangle2D window) {
    int left = (int) window.getX() + 8;
    int top = (int) window.getMaxY() - 22;
    String low = tr("THD") + " " + Texts.fixed(range.getMin(), 1) + " %";
    int start = left + graphics.getFontMetrics().stringWidth(low) + 6;
    graphics.setColor(Color.WHITE);
    graphics.fillRect(left - 4, top - 3, start - left + 22 * SHADES.size() + 56, 18);
    for (int shade = 0; shade < SHADES.size(); shade++) {
      graphics.setColor(SHADES.get(shade));
      graphics.fillRect(start + 22 * shade, top, 22, 12);
    }
    graphics.setColor(Palette.INK);
    graphics.drawString(low, left, top + 10);
    graphics.drawString(
        Texts.fixed(range.getMax(), 1) + " %", start + 22 * SHADES.size() + 6, top + 10);
  }

  /** −1 if it was not solved. */
  private int shade(Bus bus) {
    Double thd = distortions.get(bus);
    if (thd == null) {
      return -1;
    }
    double spread = Math.max(0.1, range.getMax() - range.getMin());
    return (int) Math.min(SHADES.size() - 1, SHADES.size() * (thd - range.getMin()) / spread);
  }

  private Point2D at(Bus bus) {
    return Objects.requireNonNull(layout.points.get(bus));
  }

  private static Rectangle2D box(Point2D centre, double half) {
    return new Rectangle2D.Double(centre.getX() - half, centre.getY() - half, 2 * half, 2 * half);
  }
}
