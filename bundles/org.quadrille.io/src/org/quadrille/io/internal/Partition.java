package org.quadrille.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.mesh.QuadMesh.Group;
import org.quadrille.optimization.internal.Ints;

/**
 * Cells or sides sorted into parts whose members all belong to the same groups.
 *
 * @param groups the rising indices of the groups that the members are in
 */
public record Partition(int[] groups, int[] members) {
  /** The parts of the items from 0 to count, with or without those that are in no group. */
  public static List<Partition> of(int count, List<Group> groups, boolean withRest) {
    int[] labels = new int[count];
    List<int[]> groupsOfLabel = new ArrayList<>();
    groupsOfLabel.add(new int[0]);
    Ints successor = new Ints();
    successor.add(0);
    for (int group = 0; group < groups.size(); group++) {
      int firstNew = groupsOfLabel.size();
      for (int member : groups.get(group).members()) {
        int old = labels[member];
        if (old < firstNew && successor.get(old) < firstNew) {
          int[] more = Arrays.copyOf(groupsOfLabel.get(old), groupsOfLabel.get(old).length + 1);
          more[more.length - 1] = group;
          successor.set(old, groupsOfLabel.size());
          successor.add(0);
          groupsOfLabel.add(more);
        }
        labels[member] = old < firstNew ? successor.get(old) : old;
      }
    }
    return collect(labels, groupsOfLabel, withRest);
  }

  private static List<Partition> collect(int[] labels, List<int[]> groups, boolean withRest) {
    int[] sizes = new int[groups.size()];
    for (int label : labels) {
      sizes[label] += label > 0 || withRest ? 1 : 0;
    }
    int[][] members = new int[sizes.length][];
    Arrays.setAll(members, label -> new int[sizes[label]]);
    for (int item = labels.length - 1; item >= 0; item--) {
      if (sizes[labels[item]] > 0) {
        members[labels[item]][--sizes[labels[item]]] = item;
      }
    }
    return IntStream.range(0, members.length)
        .filter(label -> members[label].length > 0)
        .mapToObj(label -> new Partition(groups.get(label), members[label]))
        .toList();
  }
}
