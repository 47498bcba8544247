package org.quadrille.mesh.internal;

import java.util.List;
import org.quadrille.mesh.QuadMesh;

/** Tells apart the cells or sides that belong to different sets of groups. */
public final class Memberships {
  private Memberships() {}

  /** For each of so many members, a hash of the groups that it is in; 0 if it is in none. */
  public static int[] signatures(List<QuadMesh.Group> groups, int count) {
    int[] signatures = new int[count];
    for (int group = 0; group < groups.size(); group++) {
      for (int member : groups.get(group).members()) {
        signatures[member] = 8191 * signatures[member] + group + 1;
      }
    }
    return signatures;
  }
}
