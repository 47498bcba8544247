package org.quadrille.workbench.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Content;
import org.quadrille.io.Format;
import org.quadrille.io.Formats;
import org.quadrille.io.Imported;
import org.quadrille.io.Outputs;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Assembly;
import org.quadrille.workbench.internal.Preference;
import org.quadrille.workbench.internal.WorkspaceFiles;
import org.quadrille.workbench.internal.canvas.SketchViewer;
import org.quadrille.workbench.internal.editor.SketchEditor;
import org.quadrille.workbench.internal.properties.Form;
import org.quadrille.workbench.internal.session.Meshed;
import org.quadrille.workbench.internal.session.Meshing;

/** Writes the active editor's mesh or outline in any registered format. */
public final class ExportWizard extends Wizard implements IExportWizard {
  private static final String LAST_FORMAT = "export.format";

  private final List<Format> formats = new ArrayList<>(Formats.exporters());
  private Optional<SketchEditor> editor = Optional.empty();
  private int chosen;
  private final FilePage page =
      new FilePage("Export", "Write the mesh for a solver, a picture of it, or the outline.", 220) {
        @Override
        void createRows(Composite grid) {
          new Label(grid, SWT.NONE).setText("F&ormat:");
          Combo combo = new Combo(grid, SWT.READ_ONLY);
          GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
          formats.forEach(format -> combo.add(label(format)));
          combo.select(chosen);
          Text file = addPath(grid, "&File:", SWT.SAVE);
          editor.ifPresent(shown -> file.setText(shown.path().toString()));
          Runnable adapt =
              () -> {
                chosen = combo.getSelectionIndex();
                path(file)
                    .ifPresent(
                        path ->
                            file.setText(
                                path.resolveSibling(
                                        WorkspaceFiles.stem(path) + extension(formats.get(chosen)))
                                    .toString()));
                showOptions(Optional.of(formats.get(chosen)));
              };
          combo.addListener(SWT.Selection, event -> adapt.run());
          adapt.run();
        }
      };

  private static String extension(Format format) {
    return format.extensions().stream().findFirst().map(extension -> "." + extension).orElse("");
  }

  private static String label(Format format) {
    return (format.content() == Content.MESH ? "Mesh: " : "Outline: ")
        + format.name()
        + (extension(format).isEmpty() ? "" : " (" + extension(format) + ")");
  }

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    Form.commitTyping();
    editor = SketchEditor.active(workbench).filter(shown -> shown.viewer().isPresent());
    formats.sort(Comparator.comparing(ExportWizard::label));
    String last = Preference.store().getString(LAST_FORMAT);
    chosen =
        IntStream.range(0, formats.size())
            .filter(
                i ->
                    last.isEmpty()
                        ? formats.get(i).id().equals("msh")
                        : label(formats.get(i)).equals(last))
            .findFirst()
            .orElse(0);
    editor
        .flatMap(SketchEditor::viewer)
        .ifPresent(viewer -> page.preset(viewer.session().document().getSettings()));
    if (editor.isEmpty()) {
      page.setMessage("Open a sketch first.", IMessageProvider.WARNING);
    }
    setWindowTitle("Export");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  @Override
  public boolean canFinish() {
    return editor.isPresent() && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    return page.attempt(
        () -> {
          Path file = page.file(0);
          Settings options = page.options();
          Format format = formatFor(file);
          SketchViewer viewer = editor.flatMap(SketchEditor::viewer).orElseThrow();
          if (!Wizards.mayReplace(getShell(), file)) {
            return false;
          }
          if (format.content() == Content.MESH && !ensureMesh(viewer.meshing())) {
            return false;
          }
          Function<Outputs, List<String>> writing = writing(viewer, format, file, options);
          List<String> warnings =
              Wizards.compute(
                  getContainer(), "Writing " + file.getFileName(), () -> write(writing));
          Preference.store().setValue(LAST_FORMAT, label(format));
          WorkspaceFiles.refresh(file);
          if (!warnings.isEmpty()) {
            MessageDialog.openInformation(getShell(), "Exported", String.join("\n", warnings));
          }
          return true;
        });
  }

  /** An extension that was typed for another format outranks the list. */
  private Format formatFor(Path file) {
    Format listed = formats.get(chosen);
    return listed.matches(file)
        ? listed
        : formats.stream().filter(format -> format.matches(file)).findFirst().orElse(listed);
  }

  /** Meshes first if the mesh is missing or stale. Returns false if the user cancels that. */
  private boolean ensureMesh(Meshing meshing) {
    if (meshing.meshed().isEmpty() || meshing.isStale()) {
      editor.orElseThrow().mesh();
      if (!Wizards.await(getContainer(), meshing)) {
        return false;
      }
      meshing
          .failure()
          .ifPresent(
              problem -> {
                throw new InputException(problem.message());
              });
    }
    return meshing.meshed().isPresent() && !meshing.isStale();
  }

  private static Function<Outputs, List<String>> writing(
      SketchViewer viewer, Format format, Path file, Settings options) {
    if (format.content() == Content.MESH) {
      Meshed meshed = viewer.meshing().meshed().orElseThrow();
      return outputs ->
          outputs.add(
              file, format.id(), meshed.result(), chosen(meshed.settings(), format, options));
    }
    Imported outline = Assembly.of(viewer.session().document());
    return outputs ->
        outputs.add(
            file, format.id(), outline.model(), chosen(outline.settings(), format, options));
  }

  /** The document's settings, with the format's own as the page has them, cleared ones included. */
  private static Settings chosen(Settings document, Format format, Settings options) {
    Settings settings = document;
    for (Parameter parameter : format.parameters()) {
      settings = settings.with(parameter.key(), options.list(parameter).toArray(String[]::new));
    }
    return settings;
  }

  private static List<String> write(Function<Outputs, List<String>> writing) {
    try (Outputs outputs = new Outputs()) {
      List<String> warnings = writing.apply(outputs);
      outputs.commit();
      return warnings;
    }
  }
}
