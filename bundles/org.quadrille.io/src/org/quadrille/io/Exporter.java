package org.quadrille.io;

import java.io.IOException;
import java.util.List;
import org.quadrille.geometry.InputException;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.Parameter;
import org.quadrille.mesh.Settings;

/** Writes meshes in one format, for the {@code org.quadrille.io.exporters} extension point. */
public interface Exporter {
  /** The options that this exporter reads from the settings. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Writes the mesh, or throws {@link InputException} if the format cannot hold it. */
  void write(MeshResult result, Target target, Settings settings) throws IOException;
}
