/** Bézier patch mapping, after Lin, Tang, Joneja and Bao (2007). */
@NonNullByDefault
package org.quadrille.mapping.internal.bezier;

import org.eclipse.jdt.annotation.NonNullByDefault;
