/** Mesh tools for Quadrille's own bundles. */
@NonNullByDefault
package org.quadrille.mesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
