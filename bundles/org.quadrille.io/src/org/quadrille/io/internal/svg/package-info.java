/** Outlines in Scalable Vector Graphics. */
@NonNullByDefault
package org.quadrille.io.internal.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
