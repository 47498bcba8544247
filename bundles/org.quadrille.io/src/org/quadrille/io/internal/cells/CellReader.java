package org.quadrille.io.internal.cells;

import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.quadrille.io.Imported;
import org.quadrille.io.Importer;
import org.quadrille.io.Source;
import org.quadrille.io.internal.Outlines;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/**
 * A reader of nodes and cells. It gives the quadrilaterals or their outline, as its extension says.
 */
public abstract class CellReader implements Importer, IExecutableExtension {
  private boolean asMesh;

  /** Reads all nodes and elements. */
  protected abstract CellSoup soup(Source source) throws IOException;

  @Override
  @NonNullByDefault({})
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    asMesh = "mesh".equals(element.getAttribute("content"));
  }

  @Override
  public List<Parameter> parameters() {
    return asMesh ? List.of() : Outlines.parameters();
  }

  @Override
  public Imported read(Source source, Settings settings) throws IOException {
    CellSoup soup = soup(source);
    return (asMesh ? soup.mesh() : soup.outline(settings)).withSettings(soup.settings);
  }
}
