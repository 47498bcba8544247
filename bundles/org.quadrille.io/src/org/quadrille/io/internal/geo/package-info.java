/** The planar part of Gmsh's scripting language, with both of its geometry kernels. */
@NonNullByDefault
package org.quadrille.io.internal.geo;

import org.eclipse.jdt.annotation.NonNullByDefault;
