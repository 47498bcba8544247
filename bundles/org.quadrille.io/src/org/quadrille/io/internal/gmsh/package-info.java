/** Gmsh's mesh files. */
@NonNullByDefault
package org.quadrille.io.internal.gmsh;

import org.eclipse.jdt.annotation.NonNullByDefault;
