/** Proofs that a piecewise polynomial or rational map does not fold, in Bernstein form. */
@NonNullByDefault
package org.quadrille.mapping.internal.certificate;

import org.eclipse.jdt.annotation.NonNullByDefault;
