package org.harmoshare.studies.network.diagram;

import static org.harmoshare.base.Texts.tr;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.harmoshare.base.Quantities;
import org.harmoshare.base.Texts;
import org.harmoshare.charts.Palette;
import org.harmoshare.charts.plots.Theme;
import org.harmoshare.core.Engine;
import org.harmoshare.model.editing.Features;
import org.harmoshare.model.pcc.Bus;
import org.harmoshare.model.pcc.Case;
import org.harmoshare.model.pcc.Element;
import org.harmoshare.model.pcc.Named;
import org.harmoshare.model.pcc.Party;
import org.harmoshare.network.solution.Owners;
import org.harmoshare.signal.Spectrum;
import org.harmoshare.studies.network.NetworkResult;
import org.jspecify.annotations.Nullable;

/**
 * A network's one-line diagram, laid out automatically, with each party's equipment in its colour.
 */
final class Schematic extends OneLineDiagram {
  private static final Color SELECTION = new Color(0xdcebfa);

  /** Where an element's words stand, in points from where it hangs. */
  private record Caption(double right, double down, double room, double align) {
    static Caption of(DiagramLayout.Place place) {
      if (place.direction() < 0) {
        return new Caption(21, -52, DiagramLayout.COLUMN - 4, 0);
      }
      return place.joined()
          ? new Caption(16, 32, DiagramLayout.COLUMN - 24, 0)
          : new Caption(0, Symbols.LENGTH + 18, DiagramLayout.COLUMN - 4, 0.5);
    }
  }

  private final DiagramLayout layout;
  private final Owners owners;
  private final @Nullable NetworkResult solved;

  Schematic(Case study, @Nullable NetworkResult solved, Marks marks) {
    super(study, marks);
    layout = new DiagramLayout(network);
    owners = new Owners(network);
    this.solved = solved;
  }

  @Override
  public double width() {
    return layout.width();
  }

  @Override
  public double height() {
    return layout.height();
  }

  @Override
  public Optional<Named> partAt(double x, double y, double scale) {
    return bounds().entrySet().stream()
        .filter(part -> part.getValue().contains(x, y))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  @Override
  public Map<Named, Rectangle2D> bounds() {
    Map<Named, Rectangle2D> bounds = new LinkedHashMap<>();
    layout.bars.forEach(
        (bus, bar) ->
            bounds.put(
                bus,
                new Rectangle2D.Double(
                    bar.getX1() - 4, bar.getY1() - 20, bar.getX2() - bar.getX1() + 8, 27)));
    layout.places.forEach(place -> bounds.put(place.element(), place.bounds()));
    return bounds;
  }

  /** Scaled to fit, from the top left. */
  @Override
  public void draw(Graphics2D graphics, double width, double height) {
    double scale = Math.min(width / width(), height / height());
    graphics.scale(scale, scale);
    Map<Named, Rectangle2D> bounds = bounds();
    graphics.setColor(SELECTION);
    bounds.forEach(
        (part, box) -> {
          if (marks.selected().test(part)) {
            graphics.fill(
                new RoundRectangle2D.Double(
                    box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8));
          }
        });
    layout.places.forEach(place -> element(graphics, place));
    layout.bars.forEach((bus, bar) -> bus(graphics, bus, bar));
    bounds.forEach(
        (part, box) -> {
          if (marks.faulty().test(part)) {
            graphics.setColor(Palette.ALERT);
            graphics.fill(
                new Ellipse2D.Double(
                    box.getX() + 6, box.getMaxY() - (part instanceof Bus ? 14 : 70), 15, 15));
            graphics.setColor(Color.WHITE);
            graphics.setFont(Theme.TITLE);
            graphics.drawString(
                "!",
                (float) box.getX() + 10.5f,
                (float) box.getMaxY() - (part instanceof Bus ? 2 : 58));
          }
        });
  }

  private void bus(Graphics2D graphics, Bus bus, Line2D bar) {
    boolean pcc = bus.equals(network.getPcc());
    graphics.setColor(Palette.INK);
    graphics.setStroke(new BasicStroke(pcc ? 5 : 3.5f));
    graphics.draw(bar);
    graphics.setFont(pcc ? Theme.TITLE : Theme.SMALL);
    double half = (bar.getX2() - bar.getX1()) / 2;
    String name =
        pcc && !bus.getName().matches(".*P[CA]C.*")
            ? tr("{0} (PCC)", bus.getName())
            : bus.getName();
    // On a short bar the labels overhang, to stay clear of the conductor that comes down its
    // middle.
    double overhang = Math.max(0, 46 - half);
    text(graphics, name, bar.getX1() - overhang, bar.getY1() - 7, half + overhang - 3, 0);
    graphics.setFont(Theme.SMALL);
    String volts = Quantities.format(voltage(bus), "V", 4);
    text(graphics, volts, bar.getX2() + overhang, bar.getY1() - 7, half + overhang, 1);
    OptionalDouble thd = solved == null ? OptionalDouble.empty() : solved.thdPercent(bus.getName());
    if (thd.isPresent()) {
      graphics.setColor(Palette.series(0));
      String distortion = tr("THD") + " " + Texts.fixed(thd.getAsDouble(), 2) + " %";
      double end = Math.max(bar.getX2(), bar.getX1() + half + 76);
      text(graphics, distortion, end, bar.getY1() - 20, DiagramLayout.COLUMN, 1);
    }
  }

  /** The voltage from line to line: as it was solved, or else the nominal one. */
  private double voltage(Bus bus) {
    double volts =
        solved == null || !solved.circuit().isSupplied()
            ? 0
            : Math.sqrt(3) * solved.voltage(bus.getName()).harmonic(1).rms();
    return volts > 0 ? volts : bus.getNominalVoltage();
  }

  private void element(Graphics2D graphics, DiagramLayout.Place place) {
    Element element = place.element();
    Color colour = owners.of(element).map(party -> palette.of(party.getName())).orElse(Palette.INK);
    AffineTransform hang = AffineTransform.getTranslateInstance(place.x(), place.y());
    hang.scale(1, place.direction());
    graphics.setColor(element.isInService() ? colour : Palette.MUTED);
    graphics.setStroke(new BasicStroke(1.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    Shape clip = graphics.getClip();
    if (!element.isInService()) {
      graphics.draw(hang.createTransformedShape(new Line2D.Double(0, 20, -8, 8)));
      graphics.clip(
          hang.createTransformedShape(new Rectangle2D.Double(-50, 20, 100, place.reach())));
    }
    graphics.draw(hang.createTransformedShape(Symbols.of(element, place.reach())));
    graphics.setClip(clip);
    graphics.setFont(Theme.SMALL);
    graphics.setColor(Palette.INK);
    String owner = owners.of(element).map(Party::getName).orElse("");
    Bus far = place.far();
    List<String> lines =
        Stream.of(
                far == null || place.joined() ? "" : "→ " + far.getName(),
                element.getName().replaceFirst("^[a-z]+\\.(?=.)", ""),
                rating(element),
                owner)
            .filter(line -> !line.isEmpty())
            .toList();
    Spectrum current = solved == null ? null : solved.current(element.getName());
    if (current != null && current.has(1) && place.direction() > 0) {
      graphics.setColor(Palette.MUTED);
      double rms = Math.hypot(current.harmonic(1).rms(), current.distortionRms(Engine.MAX_ORDER));
      String amperes = Quantities.format(rms, "A", 3);
      text(graphics, amperes, place.x() + 5, place.y() + 14, DiagramLayout.COLUMN / 2, 0);
      graphics.setColor(Palette.INK);
    }
    Caption caption = Caption.of(place);
    for (int i = 0; i < Math.min(3, lines.size()); i++) {
      double y = place.y() + caption.down() + 13 * i;
      text(graphics, lines.get(i), place.x() + caption.right(), y, caption.room(), caption.align());
    }
  }

  private static String rating(Element element) {
    for (String name :
        List.of("ratedPower", "shortCircuitPower", "activePower", "reactivePower", "length")) {
      EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
      if (feature != null && element.eGet(feature) instanceof Double value && value != 0) {
        return Quantities.format(value, Features.unit(feature), 3);
      }
    }
    return "";
  }

  /** Shortened to the room; {@code align} is 0 to start at x, and 1 to end there. */
  private static void text(
      Graphics2D graphics, String text, double x, double y, double room, double align) {
    FontMetrics metrics = graphics.getFontMetrics();
    String shown = Theme.fitted(Texts.excerpt(text), room, metrics);
    graphics.drawString(shown, (float) (x - align * metrics.stringWidth(shown)), (float) y);
  }
}
