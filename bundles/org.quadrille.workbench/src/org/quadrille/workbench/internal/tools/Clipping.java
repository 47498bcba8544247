package org.quadrille.workbench.internal.tools;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Area;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Documents;
import org.quadrille.model.internal.Removal;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Point;
import org.quadrille.model.sketch.SketchPackage;
import org.quadrille.workbench.internal.Numbers;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.canvas.Viewport;
import org.quadrille.workbench.internal.session.Session;

/** Copies, pastes and deletes the selection. The clipboard holds a small document as text. */
public final class Clipping {
  private Clipping() {}

  /** The selected elements. An area stands for its outline and all that it holds. */
  static Set<EObject> elements(SketchViewer viewer) {
    Set<EObject> elements = new LinkedHashSet<>(viewer.selected(EObject.class));
    for (Area area : viewer.selected(Area.class)) {
      elements.addAll(area.edges());
      area.region().ifPresent(elements::add);
    }
    return elements;
  }

  public static void copy(SketchViewer viewer) {
    Set<EObject> elements = elements(viewer);
    viewer.session().areas().all().stream()
        .filter(area -> elements.containsAll(area.key().outline()))
        .forEach(area -> area.region().ifPresent(elements::add));
    String text =
        new String(
            Documents.bytes(Clips.copy(viewer.session().sketch(), elements)),
            StandardCharsets.UTF_8);
    Clipboard clipboard = new Clipboard(viewer.getControl().getDisplay());
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  /** Pastes with the middle at the pointer or, if that is elsewhere, a little aside. */
  public static void paste(SketchViewer viewer) {
    Display display = viewer.getControl().getDisplay();
    Clipboard clipboard = new Clipboard(display);
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (!(text instanceof String xml) || !xml.contains(SketchPackage.eNS_URI)) {
      display.beep();
      return;
    }
    Document clip = Documents.read(xml.getBytes(StandardCharsets.UTF_8));
    Vec2 shift = shift(viewer, Shapes.bounds(clip.getSketches().get(0)));
    List<EObject> pasted = new ArrayList<>();
    viewer
        .session()
        .edit("Paste", () -> pasted.addAll(Clips.paste(clip, viewer.session().sketch(), shift)));
    Set<Point> implied =
        Clips.points(pasted.stream().filter(element -> !(element instanceof Point)).toList());
    pasted.removeAll(implied);
    viewer.selectModels(pasted);
  }

  private static Vec2 shift(SketchViewer viewer, Box clip) {
    Viewport view = viewer.camera().plan();
    double step = view.gridStep();
    var pixel = viewer.getControl().toControl(viewer.getControl().getDisplay().getCursorLocation());
    boolean pointing =
        pixel.x >= 0 && pixel.y >= 0 && pixel.x < view.width() && pixel.y < view.height();
    if (clip.isEmpty() || !pointing && view.shows(clip)) {
      return new Vec2(2 * step, -2 * step);
    }
    Vec2 shift = (pointing ? view.toModel(pixel.x, pixel.y) : view.centre()).minus(clip.centre());
    return new Vec2(Numbers.multiple(shift.x(), step), Numbers.multiple(shift.y(), step));
  }

  /** Deletes the selection. An area loses the edges that no other face needs. */
  public static void delete(SketchViewer viewer) {
    Session session = viewer.session();
    List<Area> chosen = viewer.selected(Area.class);
    Set<EObject> doomed = new LinkedHashSet<>();
    chosen.forEach(area -> doomed.addAll(area.isHole() ? area.key().outline() : area.edges()));
    session.areas().all().stream()
        .filter(area -> !area.isHole() && !chosen.contains(area))
        .forEach(area -> doomed.removeAll(area.key().outline()));
    doomed.addAll(viewer.selected(EObject.class));
    viewer.deselectAll();
    session.edit("Delete", () -> Removal.remove(session.sketch(), doomed));
  }
}
