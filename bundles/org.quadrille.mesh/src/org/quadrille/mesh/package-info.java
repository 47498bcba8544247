/** Quad meshes, their quality, and the interface of the <code>meshers</code> extension point. */
@NonNullByDefault
package org.quadrille.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;
