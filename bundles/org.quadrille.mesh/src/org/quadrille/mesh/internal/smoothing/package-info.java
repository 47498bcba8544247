/** Untangling and smoothing: energies over a mesh's corners, and the passes that minimise them. */
@NonNullByDefault
package org.quadrille.mesh.internal.smoothing;

import org.eclipse.jdt.annotation.NonNullByDefault;
