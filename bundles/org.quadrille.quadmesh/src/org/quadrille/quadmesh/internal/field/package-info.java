/**
 * Cross fields: finding a smooth one, thinning its singular points, and cutting along its lines.
 */
@NonNullByDefault
package org.quadrille.quadmesh.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
