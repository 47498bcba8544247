/**
 * The meshers that cut a domain into patches and fill them, and the automatic choice among them.
 */
@NonNullByDefault
package org.quadrille.quadmesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
