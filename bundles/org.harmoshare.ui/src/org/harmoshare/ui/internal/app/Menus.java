package org.harmoshare.ui.internal.app;

import static org.harmoshare.base.Texts.tr;

import java.util.stream.Stream;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/**
 * The menu bar and the toolbar. They are built here so that they speak the user's language; each
 * has an id and a group of additions for plug-ins.
 */
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer bars) {
    super(bars);
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(
        menu(
            "file",
            tr("&File"),
            "newProject newCase openCase openRecording",
            "importRecording importNetwork report reportOnProject exportImpedances exportSeries",
            "save saveAs close",
            "importProject exportProject",
            "quit"));
    bar.add(menu("edit", tr("&Edit"), "undo redo", "restore"));
    bar.add(menu("view", tr("&View"), "allCases welcome", "english portuguese"));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(
        menu(
            "help",
            tr("&Help"),
            "help manual tutorial glossary",
            "installPlugin addedPlugins",
            "about"));
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    Stream.of("newProject", "importRecording", "save", "undo", "redo", "report", "allCases")
        .forEach(command -> tools.add(new LabelledTool(item(command))));
    tools.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    bar.add(new ToolBarContributionItem(tools, Handlers.PREFIX + "tools"));
  }

  /** Each group names its commands, parted by blanks. The additions stand before the last. */
  private MenuManager menu(String id, String title, String... groups) {
    MenuManager menu = new MenuManager(title, Handlers.PREFIX + "menus." + id);
    for (int g = 0; g < groups.length; g++) {
      menu.add(
          g + 1 == groups.length
              ? new Separator(IWorkbenchActionConstants.MB_ADDITIONS)
              : new GroupMarker("group" + g));
      menu.add(new Separator());
      Stream.of(groups[g].split(" ")).forEach(command -> menu.add(item(command)));
    }
    return menu;
  }

  private CommandContributionItem item(String command) {
    String id = Handlers.PREFIX + command;
    CommandContributionItemParameter item =
        new CommandContributionItemParameter(
            getActionBarConfigurer().getWindowConfigurer().getWindow(),
            id,
            id,
            CommandContributionItem.STYLE_PUSH);
    try {
      item.label =
          tr(PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id).getName());
    } catch (NotDefinedException e) {
      throw new IllegalStateException(e);
    }
    item.tooltip = item.label;
    item.mode = CommandContributionItem.MODE_FORCE_TEXT;
    return new CommandContributionItem(item);
  }

  /** The platform rebuilds a command's own tool from its model, and drops the text on the way. */
  private static final class LabelledTool extends ContributionItem {
    private final CommandContributionItem tool;

    LabelledTool(CommandContributionItem tool) {
      super(tool.getId());
      this.tool = tool;
    }

    @Override
    public void fill(ToolBar parent, int index) {
      tool.fill(parent, index);
    }

    @Override
    public void dispose() {
      tool.dispose();
    }
  }
}
