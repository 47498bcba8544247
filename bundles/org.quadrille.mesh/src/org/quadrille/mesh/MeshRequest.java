package org.quadrille.mesh;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.quadrille.geometry.Domain;
import org.quadrille.geometry.Line;
import org.quadrille.geometry.Vec2;

/**
 * What a mesher is asked for.
 *
 * @param fixedNodes by edge index, the rising curve parameters, from 0 to 1 inclusive, of exactly
 *     the nodes that the edge must have
 * @param pinned points of the outline that must be nodes and corners of blocks
 * @param cuts straight lines, from outline to outline, that the block layout should follow
 */
public record MeshRequest(
    Domain domain,
    SizeField size,
    Settings settings,
    Map<Integer, double[]> fixedNodes,
    List<Vec2> pinned,
    List<Line> cuts) {
  /** Copies the collections. */
  public MeshRequest {
    fixedNodes = Collections.unmodifiableMap(new TreeMap<>(fixedNodes));
    pinned = List.copyOf(pinned);
    cuts = List.copyOf(cuts);
  }

  /** A request that leaves every node to the mesher. */
  public MeshRequest(Domain domain, SizeField size, Settings settings) {
    this(domain, size, settings, Map.of(), List.of(), List.of());
  }

  public MeshRequest withSize(SizeField other) {
    return new MeshRequest(domain, other, settings, fixedNodes, pinned, cuts);
  }

  public MeshRequest withSettings(Settings other) {
    return new MeshRequest(domain, size, other, fixedNodes, pinned, cuts);
  }
}
