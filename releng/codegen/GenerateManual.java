import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * Writes the manual as HTML into docs/html, from the Markdown in docs and examples. The argument is
 * the root of the project.
 */
public final class GenerateManual {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final TextContentRenderer TEXT =
      TextContentRenderer.builder().extensions(TABLES).build();

  /** The words around a page in one language, whose pages are in one folder. */
  private record Language(String tag, String folder, String contents, String search, String none) {}

  private static final Language ENGLISH =
      new Language("en", "", "Contents", "Search the manual", "No section holds all these words.");
  private static final Language PORTUGUESE =
      new Language(
          "pt-BR", "pt", "Sumário", "Pesquisar no manual", "Nenhuma seção tem todas as palavras.");

  /** A heading and the text under it. The anchor is empty for the top of a page. */
  private record Section(Path page, String anchor, String title, StringBuilder text) {}

  private final Path root;
  private final Path docs;
  private final Path html;
  private final List<Section> sections = new ArrayList<>();

  private GenerateManual(Path root) {
    this.root = root;
    docs = root.resolve("docs");
    html = docs.resolve("html");
  }

  public static void main(String[] args) throws IOException {
    new GenerateManual(Path.of(args[0]).toAbsolutePath().normalize()).generate();
  }

  private void generate() throws IOException {
    try (Stream<Path> files = Files.walk(docs)) {
      for (Path source : files.filter(file -> file.toString().endsWith(".md")).sorted().toList()) {
        convert(source);
      }
    }
    convert(root.resolve("examples/README.md"));
    writeSearch(ENGLISH);
    writeSearch(PORTUGUESE);
    write(html.resolve("manual.css"), resource("manual.css"));
  }

  /** Where a link to a file of the project leads. Pictures stay where they are. */
  private Path published(Path source) {
    if (source.equals(root.resolve("examples/README.md"))) {
      return html.resolve("examples.html");
    }
    String name = docs.relativize(source).toString();
    return name.endsWith(".md")
        ? html.resolve(name.replace("README", "index").replace(".md", ".html"))
        : source;
  }

  private void convert(Path source) throws IOException {
    Path page = published(source);
    Node document = Parser.builder().extensions(TABLES).build().parse(Files.readString(source));
    String title = TEXT.render(document.getFirstChild()).strip();
    sections.add(new Section(page, "", title, new StringBuilder()));
    for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
      String text = TEXT.render(block).strip();
      if (block instanceof Heading heading && heading.getLevel() > 1) {
        sections.add(new Section(page, anchor(heading), title + " › " + text, new StringBuilder()));
        writeForward(page, anchor(heading));
      }
      sections.get(sections.size() - 1).text().append(text).append(' ');
    }
    HtmlRenderer renderer =
        HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .attributeProviderFactory(
                context -> (node, tag, attributes) -> adjust(source, node, attributes))
            .build();
    writePage(page, title, renderer.render(document));
  }

  /** Gives a heading its anchor, and points a link or a picture at the published file. */
  private void adjust(Path source, Node node, Map<String, String> attributes) {
    if (node instanceof Heading heading) {
      attributes.put("id", anchor(heading));
    }
    for (String name : List.of("href", "src")) {
      attributes.computeIfPresent(name, (unused, link) -> relink(source, link));
    }
  }

  private String relink(Path source, String link) {
    if (link.startsWith("#") || link.contains(":")) {
      return link;
    }
    String file = link.split("#")[0];
    return href(published(source), published(source.resolveSibling(file).normalize()))
        + link.substring(file.length());
  }

  /** Spelt as GitHub spells it, so that one link serves the Markdown and the HTML. */
  private static String anchor(Heading heading) {
    return TEXT.render(heading)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N} _-]", "")
        .replace(' ', '-');
  }

  /**
   * The workbench asks the system to open a file, and a file's name has no anchor. So each heading
   * has a small file that forwards to it, in a folder named after its page. A numbered heading's
   * file is named by the number, which is the same in every language.
   */
  private void writeForward(Path page, String anchor) throws IOException {
    String pageName = page.getFileName().toString();
    String name = anchor.replaceFirst("^(\\d+)-.*", "$1").replaceAll("\\P{ASCII}", "");
    write(
        page.resolveSibling(pageName.replace(".html", "/") + name + ".html"),
        """
        <!DOCTYPE html>
        <meta charset="utf-8">
        <meta http-equiv="refresh" content="0; url=../%1$s#%2$s">
        <a href="../%1$s#%2$s">%1$s</a>
        """
            .formatted(pageName, anchor));
  }

  /** The page lists every section with its text, and its script shows those that match. */
  private void writeSearch(Language language) throws IOException {
    Path page = html.resolve(language.folder()).resolve("search.html");
    StringBuilder items = new StringBuilder();
    for (Section section : sections) {
      if (List.of(ENGLISH, language).contains(languageOf(section.page()))) {
        items.append(
            "<li hidden data-text=\"%s\"><a href=\"%s#%s\">%s</a></li>\n"
                .formatted(
                    escape(section.text().toString().replaceAll("\\s+", " ")),
                    href(page, section.page()),
                    section.anchor(),
                    escape(section.title())));
      }
    }
    writePage(
        page,
        language.search(),
        "<h1>%s</h1>\n<p id=\"none\">%s</p>\n<ul id=\"found\">\n%s</ul>\n<script>\n%s</script>\n"
            .formatted(language.search(), language.none(), items, resource("search.js")));
  }

  private void writePage(Path page, String title, String body) throws IOException {
    Language language = languageOf(page);
    write(
        page,
        """
        <!DOCTYPE html>
        <html lang="%1$s">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>%2$s · HarmoShare</title>
        <link rel="stylesheet" href="%3$s">
        <nav>
        <form action="search.html"><input type="search" name="q" placeholder="%4$s" aria-label="%4$s"></form>
        <a href="index.html">HarmoShare · %5$s</a>
        </nav>
        <main>
        %6$s</main>
        </html>
        """
            .formatted(
                language.tag(),
                escape(title),
                href(page, html.resolve("manual.css")),
                language.search(),
                language.contents(),
                body));
  }

  private Language languageOf(Path page) {
    return page.startsWith(html.resolve(PORTUGUESE.folder())) ? PORTUGUESE : ENGLISH;
  }

  private static String href(Path from, Path to) {
    return from.getParent().relativize(to).toString().replace('\\', '/');
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private String resource(String name) throws IOException {
    return Files.readString(root.resolve("releng/codegen").resolve(name));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
