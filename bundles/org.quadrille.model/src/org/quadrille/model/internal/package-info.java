/** Reads, writes and edits documents, and turns them into what is meshed. */
@NonNullByDefault
package org.quadrille.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
