package org.quadrille.workbench.internal.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.quadrille.model.internal.Areas;
import org.quadrille.model.internal.Documents;
import org.quadrille.model.internal.RegionKeeper;
import org.quadrille.model.sketch.Document;
import org.quadrille.model.sketch.Sketch;

/**
 * An open document. Every change goes through {@link #edit} or {@link #begin}, so all can be
 * undone.
 */
public final class Session {
  /** What has changed. */
  public enum Change {
    /** An edit was made, undone or redone, or another sketch was chosen. */
    DOCUMENT,
    /** Points have moved in an edit that is still under way. */
    DRAG,
    /** A mesh was started, finished or given up. */
    MESH
  }

  /** Up to this many edges, faces are found anew at every step of a drag. */
  private static final int LIVE_EDGES = 300;

  private final Document document;
  private final CommandStack commands = new CommandStack();
  private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
  private final RegionKeeper regions = new RegionKeeper();
  private Sketch sketch;
  private Areas areas;
  private @Nullable Edit pending;

  public Session(Document document) {
    this.document = document;
    sketch = document.getSketches().get(0);
    areas = regions.remember(Areas.of(sketch));
    commands.addCommandStackEventListener(
        event -> {
          if (event.isPreChangeEvent()) {
            cancel();
          } else if (event.getDetail() == CommandStack.POST_EXECUTE) {
            fire(Change.DOCUMENT);
          } else if (event.getCommand() != null) {
            show(sketch);
          }
        });
  }

  public Document document() {
    return document;
  }

  /** The sketch that is being edited. Only a document of trimmed surfaces has several. */
  public Sketch sketch() {
    return sketch;
  }

  /** Chooses the sketch to edit. */
  public void show(Sketch chosen) {
    sketch = chosen;
    areas = regions.remember(Areas.of(chosen));
    fire(Change.DOCUMENT);
  }

  public Areas areas() {
    return areas;
  }

  public CommandStack commands() {
    return commands;
  }

  /** A token for the document's content: undo and redo bring back the same one. */
  public Object state() {
    Object last = pending == null ? commands.getUndoCommand() : pending;
    return last == null ? this : last;
  }

  /** Makes a change as one step of undo. If it throws, the document is left as it was. */
  public void edit(String label, Runnable change) {
    begin(label);
    try {
      change.run();
      commit();
    } finally {
      cancel();
    }
  }

  /** Starts an edit that spans several events. It ends with {@link #commit} or {@link #cancel}. */
  public void begin(String label) {
    cancel();
    pending = new Edit(label, document);
  }

  public boolean isEditing() {
    return pending != null;
  }

  /** Shows the edit that is under way. */
  public void preview() {
    areas = sketch.getEdges().size() <= LIVE_EDGES ? regions.follow(sketch) : Areas.NONE;
    fire(Change.DRAG);
  }

  public void commit() {
    Edit edit = pending;
    if (edit != null) {
      areas = regions.follow(sketch);
      Documents.identify(document);
      pending = null;
      if (edit.finish()) {
        commands.execute(edit);
      } else {
        fire(Change.DRAG);
      }
    }
  }

  /** Takes back the edit that is under way, if there is one. */
  public void cancel() {
    Edit edit = pending;
    pending = null;
    if (edit != null && edit.finish()) {
      edit.undo();
      show(sketch);
    }
  }

  /** Listens until a widget is disposed. */
  public void listen(Widget owner, Consumer<Change> listener) {
    listen(listener);
    owner.addDisposeListener(event -> ignore(listener));
  }

  public void listen(Consumer<Change> listener) {
    listeners.add(listener);
  }

  public void ignore(Consumer<Change> listener) {
    listeners.remove(listener);
  }

  void fire(Change change) {
    listeners.forEach(listener -> listener.accept(change));
  }
}
