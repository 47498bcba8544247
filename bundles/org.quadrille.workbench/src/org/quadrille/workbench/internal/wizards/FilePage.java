package org.quadrille.workbench.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.quadrille.geometry.InputException;
import org.quadrille.io.Format;
import org.quadrille.mesh.Settings;
import org.quadrille.model.internal.Stored;
import org.quadrille.model.sketch.Setting;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.properties.Field;
import org.quadrille.workbench.internal.properties.Form;

/** A wizard page of file names, which may be followed by the options of a format. */
abstract class FilePage extends WizardPage {
  private final List<Text> paths = new ArrayList<>();
  private final List<Setting> options = new ArrayList<>();
  private final int optionsHeight;
  private @Nullable Form form;

  /** The height is that of the room for options, in pixels. */
  FilePage(String title, String description, int optionsHeight) {
    super(title, title, Ui.icon("banner"));
    setDescription(description);
    this.optionsHeight = optionsHeight;
  }

  /** Adds the page's rows to a grid of three columns. */
  abstract void createRows(Composite grid);

  @Override
  public void createControl(Composite parent) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
    setControl(grid);
    ScrolledComposite scroller = new ScrolledComposite(grid, SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(540, optionsHeight)
        .applyTo(scroller);
    Form created = new Form(scroller, (label, change) -> change.run());
    form = created;
    scroller.setContent(created.control());
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    created.onResize(
        () -> {
          created.control().layout();
          scroller.setMinHeight(created.control().computeSize(500, SWT.DEFAULT).y);
        });
    createRows(grid);
    scroller.moveBelow(null);
    grid.setTabList(null);
    validate();
  }

  /** Adds a row for a file's name. The style is {@code SWT.OPEN} or {@code SWT.SAVE}. */
  Text addPath(Composite grid, String label, int style) {
    new Label(grid, SWT.NONE).setText(label);
    Text text = new Text(grid, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(300, SWT.DEFAULT)
        .applyTo(text);
    text.addModifyListener(event -> validate());
    paths.add(text);
    Button browse = new Button(grid, SWT.PUSH);
    browse.setText("Browse…");
    browse.addListener(
        SWT.Selection,
        event -> {
          FileDialog dialog = new FileDialog(getShell(), style);
          path(text)
              .ifPresent(
                  path -> {
                    dialog.setFilterPath(path.getParent().toString());
                    dialog.setFileName(path.getFileName().toString());
                  });
          dialog.openDialog().ifPresent(text::setText);
        });
    return text;
  }

  /** The file in a row, if its text is a full path. */
  static Optional<Path> path(Text text) {
    try {
      return Optional.of(Path.of(text.getText().strip()))
          .filter(path -> path.isAbsolute() && path.getParent() != null);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The file in the row with an index. The page must be complete. */
  Path file(int row) {
    return path(paths.get(row)).orElseThrow();
  }

  private void validate() {
    setPageComplete(paths.stream().allMatch(text -> path(text).isPresent()));
    boolean partial =
        paths.stream().anyMatch(text -> path(text).isEmpty() && !text.getText().isBlank());
    setErrorMessage(partial ? "Give the file's full path." : null);
  }

  /** Gives the options their first values. */
  void preset(List<Setting> settings) {
    options.addAll(EcoreUtil.copyAll(settings));
  }

  void showOptions(Optional<Format> format) {
    List<Field> fields = new ArrayList<>();
    format
        .map(Format::parameters)
        .orElse(List.of())
        .forEach(parameter -> fields.add(Field.of(parameter, options)));
    if (!fields.isEmpty()) {
      fields.add(0, Field.heading(format.orElseThrow().name() + " options"));
    }
    Objects.requireNonNull(form).show(fields);
  }

  /** The options as typed. Throws {@link InputException} if one was refused. */
  Settings options() {
    Form.commitTyping();
    if (Objects.requireNonNull(form).hasComplaint()) {
      throw new InputException("correct the option that is marked");
    }
    return Stored.settings(options);
  }

  /** Does the wizard's work, and shows why if that is refused. */
  boolean attempt(BooleanSupplier work) {
    try {
      return work.getAsBoolean();
    } catch (InputException e) {
      Ui.refuse(getShell(), getTitle(), e);
      return false;
    }
  }
}
