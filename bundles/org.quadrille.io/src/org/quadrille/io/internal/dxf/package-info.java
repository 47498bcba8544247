/** AutoCAD's drawing exchange format. */
@NonNullByDefault
package org.quadrille.io.internal.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
