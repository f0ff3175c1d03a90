package org.harmoshare.report.layout;

import static org.harmoshare.base.Texts.tr;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.harmoshare.base.Texts;
import org.harmoshare.base.installation.PluginException;
import org.harmoshare.report.document.Block;
import org.harmoshare.report.document.Figure;
import org.harmoshare.report.document.Note;
import org.harmoshare.report.document.Section;
import org.harmoshare.report.document.Table;

/**
 * Sets the blocks of a document in one format. It is told what each block is, and never which
 * section it comes from.
 *
 * @param <X> what writing may throw
 */
public abstract class Renderer<X extends Exception> {
  private final Set<String> warnings = new LinkedHashSet<>();
  private int tables;
  private int figures;

  /** Starts a section. */
  protected abstract void heading(Heading heading) throws X;

  /** Sets a paragraph. */
  protected abstract void note(Note note) throws X;

  /** Sets the table with that number. */
  protected abstract void table(int number, Table table) throws X;

  /** Sets the figure with that number. If drawing it fails, nothing may have been written. */
  protected abstract void figure(int number, Figure figure) throws X;

  /** Whatever stands between the front of a document and its body, such as the contents. */
  protected void afterFront(List<Heading> headings) throws X {}

  /** Sets every section of a document. */
  public final void render(Document document) throws X {
    List<Heading> headings = document.headings();
    Iterator<Heading> next = headings.iterator();
    render(document.front(), next);
    afterFront(headings);
    render(document.body(), next);
    render(document.annexes(), next);
  }

  /** Sets some blocks that are no whole document. */
  public final void render(List<? extends Block> blocks) throws X {
    render(new Section("", List.copyOf(blocks)).blocks(), Heading.of(blocks).iterator());
  }

  /** What could not be set. */
  public final List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** A caption with its number. */
  protected static String caption(int number, Table table) {
    return tr("Table") + " " + number + ". " + table.caption();
  }

  /** A caption with its number. */
  protected static String caption(int number, Figure figure) {
    return tr("Figure") + " " + number + ". " + figure.caption();
  }

  private void render(List<? extends Block> blocks, Iterator<Heading> headings) throws X {
    for (Block block : blocks) {
      if (block instanceof Section section) {
        heading(headings.next());
        render(section.blocks(), headings);
      } else if (block instanceof Note note) {
        note(note);
      } else if (block instanceof Table table) {
        table(++tables, table);
      } else {
        draw((Figure) block);
      }
    }
  }

  private void draw(Figure figure) throws X {
    try {
      figure(figures + 1, figure);
      figures++;
    } catch (PluginException e) {
      warnings.add(Texts.describe(e));
      note(Note.alert(tr("Not computed: {0}", Texts.describe(e))));
    } catch (LinkageError | InternalError e) {
      warnings.add(
          tr(
              "The figures were left out, since Java found no fonts. Install fontconfig and a font such as DejaVu."));
    }
  }
}
