package org.quadrille.workbench.internal.canvas;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.quadrille.geometry.Box;
import org.quadrille.geometry.Vec2;
import org.quadrille.geometry.Vec3;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.model.internal.Clips;
import org.quadrille.model.internal.Shapes;
import org.quadrille.model.sketch.Sketch;
import org.quadrille.visualization.internal.Cells;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.parts.ElementPart;
import org.quadrille.workbench.internal.parts.SketchPart;
import org.quadrille.workbench.internal.session.Meshed;
import org.quadrille.workbench.internal.session.Meshing;
import org.quadrille.workbench.internal.session.Session;

/** The GEF viewer of a sketch and its mesh. It picks by distance in the model, not by figure. */
public final class SketchViewer extends GraphicalViewerImpl {
  /** How near the pointer must be to something, in pixels. */
  public static final int REACH = 7;

  private final Session session;
  private final Meshing meshing;
  private final Camera camera = new Camera(this::redraw);
  private final FoldPreview fold;
  private final MeshPicture picture;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private Optional<Meshed> shown = Optional.empty();
  private BitSet cells = new BitSet();
  private Consumer<Painter> feedback = painter -> {};
  private Sketch sketch;

  public SketchViewer(Composite parent, Session session, Meshing meshing) {
    this.session = session;
    this.meshing = meshing;
    sketch = session.sketch();
    fold = new FoldPreview(session, this::announce);
    Canvas canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    picture = new MeshPicture(canvas);
    setRootEditPart(new SimpleRootEditPart());
    setControl(canvas);
    setEditPartFactory(SketchPart::create);
    setContents((Object) this);
    setKeyHandler(Navigation.install(canvas, camera));
    IPropertyChangeListener preferences =
        event -> {
          fold.update();
          announce();
        };
    Preference.store().addPropertyChangeListener(preferences);
    canvas.addDisposeListener(
        event -> Preference.store().removePropertyChangeListener(preferences));
    session.listen(canvas, this::changed);
    changed(Session.Change.DOCUMENT);
    fit();
  }

  public Session session() {
    return session;
  }

  public Meshing meshing() {
    return meshing;
  }

  public Camera camera() {
    return camera;
  }

  public FoldPreview fold() {
    return fold;
  }

  MeshPicture picture() {
    return picture;
  }

  /** Runs something whenever the document, the mesh, the chosen cells or the preview change. */
  public void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  public void unwatch(Runnable watcher) {
    watchers.remove(watcher);
  }

  private void changed(Session.Change change) {
    if (change != Session.Change.MESH) {
      getContents().refresh();
      fold.update();
    }
    if (sketch != session.sketch()) {
      sketch = session.sketch();
      camera.leaveSpace();
      fit();
    }
    if (!shown.equals(meshing.meshed())) {
      shown = meshing.meshed();
      cells = new BitSet();
      showInSpace(true);
    }
    announce();
  }

  private void announce() {
    if (getControl() != null) {
      redraw();
      watchers.forEach(Runnable::run);
    }
  }

  public void redraw() {
    if (getControl() != null) {
      getControl().redraw();
    }
  }

  /** Turns to the surface mesh, if there is one, or back to the sketch. */
  public void showInSpace(boolean inSpace) {
    surfaceMesh().filter(mesh -> inSpace).ifPresentOrElse(camera::enterSpace, camera::leaveSpace);
    announce();
  }

  public Optional<QuadMesh> surfaceMesh() {
    return shown.map(Meshed::mesh).filter(mesh -> mesh.dimension() == 3);
  }

  /** The mesh, unless it lies in space while the sketch is shown. */
  Optional<Meshed> visibleMesh() {
    return shown.filter(meshed -> meshed.mesh().dimension() == 2 || camera.isInSpace());
  }

  /** Shows everything. */
  public void fit() {
    if (camera.isInSpace()) {
      surfaceMesh().ifPresent(camera::fitInSpace);
    } else {
      Box box = Shapes.bounds(session.sketch());
      camera.fit(
          box.isEmpty()
              ? visibleMesh().map(meshed -> Box.of(meshed.mesh().coordinates())).orElse(box)
              : box);
    }
  }

  /** The highlighted cells of the mesh. Do not change the set. */
  public BitSet cells() {
    return cells;
  }

  public void selectCells(BitSet chosen) {
    cells = chosen;
    announce();
  }

  /** Selects the worst cell and zooms to it. */
  public void showWorstCell() {
    shown.ifPresent(
        meshed -> {
          int cell = meshed.quality().worstCell();
          Vec3 middle = Cells.point(meshed.mesh(), cell, 0.5, 0.5);
          showInSpace(true);
          camera.focus(middle, 2 * middle.minus(Cells.point(meshed.mesh(), cell, 0, 0)).length());
          BitSet worst = new BitSet();
          worst.set(cell);
          selectCells(worst);
        });
  }

  /** Centres a place, and zooms in until the nearest two points there are clearly apart. */
  public void showPlace(Vec2 place) {
    showInSpace(false);
    double whole = Shapes.bounds(session.sketch()).diagonal();
    double next =
        session.sketch().getVertices().stream()
            .mapToDouble(vertex -> Shapes.at(vertex).distance(place))
            .filter(distance -> distance > 1e-8 * whole)
            .min()
            .orElse(whole);
    camera.focus(new Vec3(place.x(), place.y(), 0), Math.min(next, whole / 30));
  }

  /** The cell under a pixel, or -1. */
  public int cellAt(int x, int y) {
    return visibleMesh()
        .map(meshed -> picture.cellAt(meshed.scene(), camera.view(), x, y))
        .orElse(-1);
  }

  /** Sets what the active tool draws on top. */
  public void setFeedback(Consumer<Painter> drawing) {
    feedback = drawing;
    redraw();
  }

  Consumer<Painter> feedback() {
    return feedback;
  }

  public Vec2 toModel(Point pixel) {
    return camera.plan().toModel(pixel.x, pixel.y);
  }

  /** The parts of the sketch, faces first and points last. */
  public List<ElementPart> parts() {
    return Clips.only(ElementPart.class, getContents().getChildren());
  }

  /** The models of the selected parts. */
  public <T> List<T> selected(Class<T> type) {
    return Clips.only(
        type,
        Clips.only(ElementPart.class, getSelectedEditParts()).stream()
            .map(ElementPart::subject)
            .toList());
  }

  /** Selects the parts of some elements or areas. */
  public void selectModels(Collection<?> models) {
    Map<?, ?> parts = getEditPartRegistry();
    setSelection(
        new StructuredSelection(
            Clips.only(ElementPart.class, models.stream().map(parts::get).toList())));
  }

  @Override
  @SuppressWarnings("rawtypes")
  public EditPart findObjectAtExcluding(Point pixel, Collection excluded, Conditional condition) {
    Vec2 point = toModel(pixel);
    double reach = REACH / camera.plan().scale();
    EditPart best = getContents();
    double least = Double.POSITIVE_INFINITY;
    for (ElementPart part : camera.isInSpace() ? List.<ElementPart>of() : parts()) {
      double remoteness = part.remoteness(point, reach);
      if (remoteness < least && !excluded.contains(part)) {
        least = remoteness;
        best = part;
      }
    }
    return best;
  }

  @Override
  public void reveal(EditPart part) {
    if (part instanceof ElementPart element
        && !camera.isInSpace()
        && !camera.plan().shows(element.bounds())) {
      Vec2 centre = element.bounds().centre();
      camera.focus(new Vec3(centre.x(), centre.y(), 0), 0);
    }
  }
}
