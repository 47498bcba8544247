/** The XML files of G+Smo, the library for isogeometric analysis. */
@NonNullByDefault
package org.quadrille.io.internal.gismo;

import org.eclipse.jdt.annotation.NonNullByDefault;
