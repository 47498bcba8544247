package org.quadrille.workbench.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.quadrille.workbench.internal.views.QualityView;
import org.quadrille.workbench.internal.wizards.NewSketchWizard;

/** Files and outline on the left, properties and quality on the right, problems below. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.quadrille.workbench.perspective";

  private static final String PROGRESS = IPageLayout.ID_PROGRESS_VIEW;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("files", IPageLayout.LEFT, 0.16f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.4f, "files")
        .addView(IPageLayout.ID_OUTLINE);
    layout
        .createFolder("properties", IPageLayout.RIGHT, 0.71f, editors)
        .addView(IPageLayout.ID_PROP_SHEET);
    layout.createFolder("quality", IPageLayout.BOTTOM, 0.67f, "properties").addView(QualityView.ID);
    IFolderLayout bottom = layout.createFolder("problems", IPageLayout.BOTTOM, 0.83f, editors);
    bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
    bottom.addPlaceholder(PROGRESS);
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROP_SHEET,
            QualityView.ID,
            IPageLayout.ID_PROBLEM_VIEW,
            PROGRESS)
        .forEach(layout::addShowViewShortcut);
    List.of(
            NewSketchWizard.ID,
            "org.eclipse.ui.wizards.new.project",
            "org.eclipse.ui.wizards.new.folder")
        .forEach(layout::addNewWizardShortcut);
  }
}
