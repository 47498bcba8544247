/** Progress reports and cancellation, shared by every algorithm. */
@NonNullByDefault
package org.quadrille.progress;

import org.eclipse.jdt.annotation.NonNullByDefault;
