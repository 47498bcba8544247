package org.quadrille.workbench.internal.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.quadrille.geometry.Vec2;
import org.quadrille.workbench.internal.editor.SketchEditor;

/** Mirrors one editor's problems in the Problems view. */
public final class Markers {
  private static final String TYPE = "org.quadrille.workbench.problem";
  private static final String X = "x";
  private static final String Y = "y";

  private final Job job = Job.createSystem("Updating problems", this::write);
  private final List<IMarker> written = new ArrayList<>();
  private volatile Wanted wanted = new Wanted(ResourcesPlugin.getWorkspace().getRoot(), List.of());

  /** The markers that there should be. */
  private record Wanted(IResource resource, List<Problem> problems) {}

  /** The point of the drawing that a marker leads to. */
  public static Optional<Vec2> place(IMarker marker) {
    String x = marker.getAttribute(X, "");
    String y = marker.getAttribute(Y, "");
    return x.isEmpty() || y.isEmpty()
        ? Optional.empty()
        : Optional.of(new Vec2(Double.parseDouble(x), Double.parseDouble(y)));
  }

  /** Replaces the markers, in the background because the workspace may be busy. */
  public void show(IResource resource, List<Problem> problems) {
    Wanted next = new Wanted(resource, problems);
    if (!next.equals(wanted)) {
      wanted = next;
      job.schedule();
    }
  }

  private void write(IProgressMonitor monitor) throws CoreException {
    Wanted now = wanted;
    now.resource().getWorkspace().deleteMarkers(written.toArray(IMarker[]::new));
    written.clear();
    for (Problem problem : now.problems()) {
      if (now.resource().isAccessible()) {
        written.add(now.resource().createMarker(TYPE, attributes(problem)));
      }
    }
  }

  private static Map<String, Object> attributes(Problem problem) {
    Map<String, Object> attributes = new HashMap<>();
    attributes.put(IMarker.SEVERITY, problem.severity());
    attributes.put(IMarker.MESSAGE, problem.message());
    attributes.put(IDE.EDITOR_ID_ATTR, SketchEditor.ID);
    attributes.put(IMarker.LOCATION, "document");
    if (!problem.places().isEmpty()) {
      Vec2 place = problem.places().get(0);
      attributes.put(IMarker.LOCATION, place.toString());
      attributes.put(X, String.valueOf(place.x()));
      attributes.put(Y, String.valueOf(place.y()));
    }
    return attributes;
  }
}
