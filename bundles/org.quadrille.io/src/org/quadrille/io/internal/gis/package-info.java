/** Well-known text and GeoJSON. */
@NonNullByDefault
package org.quadrille.io.internal.gis;

import org.eclipse.jdt.annotation.NonNullByDefault;
