/** Numerical solvers that know no geometry. */
@NonNullByDefault
package org.quadrille.optimization.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
