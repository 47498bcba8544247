/** Trimmed surfaces and plane curves in IGES 5.3. */
@NonNullByDefault
package org.quadrille.io.internal.iges;

import org.eclipse.jdt.annotation.NonNullByDefault;
