package org.quadrille.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.junit.jupiter.api.Test;
import org.quadrille.geometry.Vec2;
import org.quadrille.model.internal.Assembly;
import org.quadrille.model.internal.Documents;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.wizards.ImportWizard;

/** Opening files that are foreign, broken or too new. */
class FilesTest extends WorkbenchCase {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

  private static List<IMarker> markers(Driver user) {
    try {
      return List.of(
          ResourceUtil.getFile(user.editor().getEditorInput())
              .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void aMarkerLeadsToAGapAndGoesWhenItIsClosed() throws Exception {
    Driver user = newSketch();
    user.type("Polyline", "0,0", "80,0", "80,60", "0,60", "0,10", "");
    Driver.await("a marker", () -> markers(user).size() == 1);
    IDE.gotoMarker(user.editor(), markers(user).get(0));
    assertTrue(Set.of(Vec2.ZERO, new Vec2(0, 10)).contains(user.viewer().camera().plan().centre()));
    user.command("fit");
    user.drag(0, 10, 0, 0);
    assertEquals(4, user.sketch().getVertices().size());
    Driver.await("no marker", () -> markers(user).isEmpty());
  }

  @Test
  void aFileThatCrossesItselfOpensToBeMended() throws Exception {
    Driver user =
        new Driver(
            Files.writeString(folder.resolve("bow.wkt"), "POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))"));
    assertEquals(4, user.sketch().getEdges().size());
    Driver.await("a marker", () -> markers(user).size() == 1);
    assertEquals("(2, 2)", markers(user).get(0).getAttribute(IMarker.LOCATION));
  }

  @Test
  void theImportWizardMakesADocument() throws Exception {
    Path outline = Files.writeString(folder.resolve("square.WKT"), SQUARE);
    Driver.finish(new ImportWizard(), "Outline:", outline.toString());
    Path document = folder.resolve("square.quadrille");
    assertEquals(16, Assembly.of(Documents.read(document)).model().domain().area(), 1e-12);
    assertEquals(document, ((SketchEditor) Driver.page().getActiveEditor()).path());
    assertEquals(SQUARE, Files.readString(outline));
  }

  @Test
  void aNewerDocumentIsExplainedAndCannotBeSavedOver() throws Exception {
    String text = "<q:Document xmlns:q='urn:quadrille:sketch' formatVersion='9'/>";
    Driver user = new Driver(Files.writeString(folder.resolve("future.quadrille"), text));
    assertTrue(Driver.shows("a newer Quadrille saved this document"));
    assertFalse(user.editor().isSaveAsAllowed());
    user.editor().doSave(new NullProgressMonitor());
    assertEquals(text, Files.readString(user.editor().path()));
  }
}
