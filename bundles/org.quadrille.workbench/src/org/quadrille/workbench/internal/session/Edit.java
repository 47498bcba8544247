package org.quadrille.workbench.internal.session;

import java.util.Objects;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.quadrille.model.sketch.Document;

/** The one undoable command: it records whatever happens to the document until it is finished. */
final class Edit extends Command {
  private final ChangeRecorder recorder;
  private @Nullable ChangeDescription change;

  Edit(String label, Document document) {
    super(label);
    recorder = new ChangeRecorder(document);
  }

  /** Stops recording, and tells whether anything changed. */
  boolean finish() {
    ChangeDescription recorded = recorder.endRecording();
    recorder.dispose();
    change = recorded;
    return !recorded.getObjectChanges().isEmpty();
  }

  @Override
  public void undo() {
    Objects.requireNonNull(change).applyAndReverse();
  }

  @Override
  public void redo() {
    undo();
  }
}
