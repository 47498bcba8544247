package org.quadrille.model;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quadrille.model.internal.SketchResource;

/**
 * Makes the EMF resources of {@code .quadrille} files. Eclipse registers it; a stand-alone program
 * puts it in its resource set's factory registry.
 */
@NonNullByDefault({})
public final class SketchResourceFactory extends ResourceFactoryImpl {
  @Override
  public Resource createResource(URI uri) {
    return new SketchResource(uri);
  }
}
