/** The entry point for EMF tools that load Quadrille documents. */
@NonNullByDefault
package org.quadrille.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
