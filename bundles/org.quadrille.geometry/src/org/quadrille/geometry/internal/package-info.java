/** Geometric tools for Quadrille's own bundles. */
@NonNullByDefault
package org.quadrille.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
