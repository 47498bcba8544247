package org.quadrille.visualization;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.quadrille.mesh.Blocks;
import org.quadrille.mesh.MeshResult;
import org.quadrille.mesh.QuadMesh;
import org.quadrille.mesh.Quality;
import org.quadrille.mesh.Topology;

/** A result to be drawn, with what has been worked out from it. Keep one for all its frames. */
public final class Scene {
  private final MeshResult result;
  private final Map<String, Object> derived = new HashMap<>();

  public Scene(MeshResult result) {
    this.result = result;
  }

  public MeshResult result() {
    return result;
  }

  public QuadMesh mesh() {
    return result.mesh();
  }

  public Topology topology() {
    return derived("topology", Topology.class, () -> new Topology(mesh()));
  }

  public Blocks blocks() {
    return derived("blocks", Blocks.class, () -> Blocks.of(mesh()));
  }

  /** The scaled Jacobian of each cell. The array is shared: do not change it. */
  public float[] quality() {
    return derived(
        "quality",
        float[].class,
        () -> {
          float[] values = new float[mesh().cellCount()];
          for (int cell = 0; cell < values.length; cell++) {
            values[cell] = (float) Quality.scaledJacobian(mesh(), cell);
          }
          return values;
        });
  }

  /** A value that is computed once for this scene. A plug-in starts its keys with its own id. */
  public synchronized <T> T derived(String key, Class<T> type, Supplier<T> computation) {
    if (!derived.containsKey(key)) {
      derived.put(key, computation.get());
    }
    return type.cast(derived.get(key));
  }
}
