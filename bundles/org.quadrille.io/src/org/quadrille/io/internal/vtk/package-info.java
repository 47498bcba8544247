/** Files for ParaView and VTK. */
@NonNullByDefault
package org.quadrille.io.internal.vtk;

import org.eclipse.jdt.annotation.NonNullByDefault;
