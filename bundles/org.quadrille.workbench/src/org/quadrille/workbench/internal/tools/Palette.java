package org.quadrille.workbench.internal.tools;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.draw2d.PositionConstants;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.gef.ui.palette.FlyoutPaletteComposite;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** The palette's entries, and where the user has left it. */
public final class Palette implements FlyoutPaletteComposite.FlyoutPreferences {
  private static final int PINNED_OPEN = 4;

  /** The entries, whose tools act on the viewer that the supplier gives once it exists. */
  public static PaletteRoot entries(Supplier<SketchViewer> viewer) {
    ToolEntry select =
        entry("Select", "select", "pick and drag points and edges", SelectionTool::new);
    PaletteGroup pointing = new PaletteGroup("Pointing");
    pointing.add(select);
    pointing.add(entry("Pan", "pan", "drag the view; the middle button always does", PanTool::new));
    PaletteDrawer draw = new PaletteDrawer("Draw");
    PaletteDrawer modify = new PaletteDrawer("Modify");
    PaletteDrawer blocks = new PaletteDrawer("Blocks");
    for (ClickTool.Kind kind : ClickTool.Kind.values()) {
      (kind == ClickTool.Kind.PIN ? blocks : modify)
          .add(entry(kind.label, kind.icon, kind.help, () -> new ClickTool(viewer.get(), kind)));
    }
    for (Shape shape : Shape.values()) {
      String help =
          shape == Shape.CUT
              ? "a line across a face for blocks to follow"
              : "click or type its points";
      (shape == Shape.CUT ? blocks : draw)
          .add(entry(shape.label(), shape.icon(), help, () -> new DrawTool(viewer.get(), shape)));
    }
    PaletteRoot root = new PaletteRoot();
    List.of(pointing, draw, modify, blocks).forEach(root::add);
    root.setDefaultEntry(select);
    return root;
  }

  private static ToolEntry entry(String label, String icon, String help, Supplier<Tool> tool) {
    return new ToolEntry(label, Ui.sentence(help), Ui.icon(icon), Ui.icon(icon)) {
      @Override
      public Tool createTool() {
        return tool.get();
      }
    };
  }

  private static int stored(String key, int otherwise) {
    int value = Preference.store().getInt(key);
    return value == 0 ? otherwise : value;
  }

  @Override
  public int getDockLocation() {
    return stored("palette.side", PositionConstants.WEST);
  }

  @Override
  public int getPaletteState() {
    return stored("palette.state", PINNED_OPEN);
  }

  @Override
  public int getPaletteWidth() {
    return stored("palette.width", 130);
  }

  @Override
  public void setDockLocation(int side) {
    Preference.store().setValue("palette.side", side);
  }

  @Override
  public void setPaletteState(int state) {
    Preference.store().setValue("palette.state", state);
  }

  @Override
  public void setPaletteWidth(int width) {
    Preference.store().setValue("palette.width", width);
  }
}
