package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursor that GEF 3.2 asks for while the palette is dragged to the other side. */
public final class DragCursors {
  private DragCursors() {}

  public static Cursor getCursor(int side) {
    return Display.getCurrent().getSystemCursor(side == 0 ? SWT.CURSOR_NO : SWT.CURSOR_SIZEWE);
  }
}
