package org.quadrille.workbench.internal.views;

import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.part.PageBookView;
import org.quadrille.workbench.internal.Ui;
import org.quadrille.workbench.internal.canvas.SketchViewer;

/** The figures and the histogram of the active editor's mesh. */
public final class QualityView extends PageBookView {
  public static final String ID = "org.quadrille.workbench.quality";

  @Override
  protected IPage createDefaultPage(PageBook book) {
    MessagePage page = new MessagePage();
    initPage(page);
    page.createControl(book);
    page.setMessage("Open a sketch and mesh it to see the quality of its cells.");
    return page;
  }

  @Override
  protected @Nullable PageRec doCreatePage(IWorkbenchPart part) {
    if (!(part.getAdapter(GraphicalViewer.class) instanceof SketchViewer viewer)) {
      return null;
    }
    QualityPage page = new QualityPage(getPageBook(), viewer);
    initPage(page);
    Ui.activateKeys(page.getSite());
    return new PageRec(part, page);
  }

  @Override
  protected void doDestroyPage(IWorkbenchPart part, PageRec record) {
    record.page.dispose();
    record.dispose();
  }

  @Override
  protected @Nullable IWorkbenchPart getBootstrapPart() {
    return getSite().getPage().getActiveEditor();
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof IEditorPart;
  }

  @Override
  public void partBroughtToTop(IWorkbenchPart part) {
    partActivated(part);
  }
}
