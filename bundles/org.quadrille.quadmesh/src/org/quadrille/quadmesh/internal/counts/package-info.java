/** From a layout to a mesh's skeleton: arcs, patches, and the number of cells on each arc. */
@NonNullByDefault
package org.quadrille.quadmesh.internal.counts;

import org.eclipse.jdt.annotation.NonNullByDefault;
