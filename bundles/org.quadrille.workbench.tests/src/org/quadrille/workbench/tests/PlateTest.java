package org.quadrille.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Vec2;
import org.quadrille.io.Content;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Names;
import org.quadrille.model.sketch.Edge;
import org.quadrille.pipeline.Pipeline;
import org.quadrille.progress.Progress;
import org.quadrille.workbench.internal.session.Meshed;
import org.quadrille.workbench.internal.session.Meshing;
import org.quadrille.workbench.internal.views.QualityView;
import org.quadrille.workbench.internal.wizards.ExportWizard;

/** The day's work: draw, name, mesh, undo, redo, save, reopen and export. */
class PlateTest extends WorkbenchCase {
  @Test
  void drawsMeshesSavesAndExportsWhatTheCommandLineWould() throws Exception {
    Driver user = plate();
    assertEquals(
        4800 - 100 * Math.PI, user.viewer().session().areas().domain().orElseThrow().area(), 1e-9);
    user.set("mesh", "Cells", "300");
    user.click("Select", 0, 20);
    user.set("selection", "Name", "fixed end");
    Meshed meshed = user.mesh();
    assertTrue(meshed.quality().minScaledJacobian() > 0);
    assertEquals(
        List.of("fixed end"),
        meshed.mesh().edgeGroups().stream().map(QuadMesh.Group::name).toList());

    user.edit(ActionFactory.UNDO);
    assertEquals(Set.of(), Names.of(user.viewer().session().document(), Edge.class));
    assertTrue(Driver.shows("The mesh is stale"));
    user.edit(ActionFactory.REDO);
    assertFalse(user.viewer().meshing().isStale());

    assertTrue(user.editor().isDirty());
    assertTrue(Driver.page().saveEditor(user.editor(), false));
    assertFalse(user.editor().isDirty());
    Path file = user.editor().path();
    Driver.page().closeEditor(user.editor(), false);
    assertEquals(5, new Driver(file).sketch().getEdges().size());
    Path exported = folder.resolve("plate.msh");
    Driver.finish(new ExportWizard(), "File:", exported.toString());

    assertTrue(Files.readString(exported).contains("\"fixed end\""));
    assertEquals(-1, Files.mismatch(exported, meshHeadless(file)));
    assertEquals(
        meshed.mesh().cellCount(),
        new Driver(exported).viewer().meshing().meshed().orElseThrow().mesh().cellCount());
  }

  /** The steps of the {@code mesh} command. */
  private Path meshHeadless(Path file) {
    Path output = folder.resolve("headless.msh");
    Imported input = Formats.read(file, Content.GEOMETRY, "", Settings.DEFAULTS);
    try (Outputs outputs = new Outputs()) {
      outputs.add(
          output,
          "",
          Pipeline.run(input.model(), input.settings(), Progress.NONE),
          input.settings());
      outputs.commit();
    }
    return output;
  }

  @Test
  void optionsOnEdgesReachTheMesh() throws Exception {
    Driver user = plate();
    user.set("mesh", "Cells", "300");
    user.set("mesh", "Method", "looping");
    user.click("Select", 80, 20);
    user.set("selection", "Name", "right");
    user.click("Select", 0, 20);
    user.set("selection", "Name", "left");
    user.set("selection", "Cell count", "none");
    assertTrue(Driver.shows("must be a whole number"));
    user.set("selection", "Cell count", "14");
    user.set("selection", "Periodic with", "right");
    QuadMesh mesh = user.mesh().mesh();
    assertEquals(
        List.of(14, 14), mesh.edgeGroups().stream().map(group -> group.members().length).toList());
    assertEquals(1, mesh.periodicities().size());
  }

  @Test
  void facesLayersCracksAndOrderAreSetInPropertiesAndSaved() throws Exception {
    Driver user = plate();
    user.set("mesh", "Cells", "300");
    user.set("mesh", "Order", "2");
    user.type("Line", "0,30", "10,30");
    user.set("selection", "Crack", "true");
    user.click("Select", 40, 35);
    user.set("selection", "Hole", "false");
    user.set("selection", "Name", "insert");
    user.set("selection", "Cell size", "2");
    user.click("Select", 80, 20);
    user.set("selection", "First height", "0.1");
    user.set("selection", "Layers", "3");
    Driver.page().saveEditor(user.editor(), false);
    Driver.page().closeEditor(user.editor(), false);

    QuadMesh mesh = new Driver(user.editor().path()).mesh().mesh();
    List<Vec2> nodes = IntStream.of(mesh.corners()).distinct().mapToObj(mesh::point).toList();
    assertEquals(2, mesh.order());
    assertEquals(100 * Math.PI / 4, mesh.faceGroups().get(0).members().length, 40);
    assertEquals(2, nodes.stream().filter(node -> node.distance(new Vec2(0, 30)) < 1e-9).count());
    assertEquals(
        0.1,
        nodes.stream()
            .mapToDouble(node -> 80 - node.x())
            .filter(gap -> gap > 1e-9)
            .min()
            .orElseThrow(),
        0.01);
  }

  @Test
  void theQualityViewSelectsCells() throws Exception {
    Driver user = plate();
    user.set("mesh", "Cells", "200");
    Meshed meshed = user.mesh();
    QualityView view = (QualityView) Driver.page().findView(QualityView.ID);
    Canvas histogram = Driver.controls(view.getCurrentPage().getControl(), Canvas.class).get(0);
    Event click = new Event();
    click.x = histogram.getSize().x - 1;
    histogram.notifyListeners(SWT.MouseDown, click);
    float[] quality = meshed.scene().quality();
    assertEquals(
        IntStream.range(0, quality.length).filter(cell -> quality[cell] >= 0.95).count(),
        user.viewer().cells().cardinality());
    user.command("worstCell");
    assertArrayEquals(
        new int[] {meshed.quality().worstCell()}, user.viewer().cells().stream().toArray());
    assertTrue(
        user.viewer()
            .camera()
            .plan()
            .shows(meshed.mesh().point(meshed.mesh().corner(meshed.quality().worstCell(), 0))));
  }

  @Test
  void cancellingLeavesNoMeshAndNoProblem() throws Exception {
    Driver user = plate();
    user.set("mesh", "Cells", "500000");
    user.command("mesh");
    user.command("cancel");
    assertFalse(user.viewer().meshing().isRunning());
    Driver.await("the job ends", () -> Job.getJobManager().find(Meshing.FAMILY).length == 0);
    assertEquals(Optional.empty(), user.viewer().meshing().meshed());
    assertEquals(Optional.empty(), user.viewer().meshing().failure());
  }
}
