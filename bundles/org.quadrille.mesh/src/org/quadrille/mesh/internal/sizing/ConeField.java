package org.quadrille.mesh.internal.sizing;

import java.util.List;
import java.util.stream.IntStream;
import org.quadrille.geometry.Box;
import org.quadrille.mesh.SizeField;
import org.quadrille.optimization.internal.Selection;

/** The lower envelope of a background size and of one cone for each source, over a k-d tree. */
public final class ConeField implements SizeField {
  private final SizeField background;
  private final Source[] sources;
  private final Box[] boxes;
  private final double[] leastSize;
  private final double[] leastGrowth;

  public ConeField(SizeField background, List<Source> list) {
    this.background = background;
    int[] order = IntStream.range(0, list.size()).toArray();
    sources = new Source[order.length];
    boxes = new Box[order.length];
    leastSize = new double[order.length];
    leastGrowth = new double[order.length];
    build(list, order, 0, order.length);
  }

  private void build(List<Source> list, int[] order, int from, int to) {
    if (from >= to) {
      return;
    }
    int middle = (from + to) / 2;
    Box box = Box.EMPTY;
    leastSize[middle] = Double.POSITIVE_INFINITY;
    leastGrowth[middle] = Double.POSITIVE_INFINITY;
    for (int i = from; i < to; i++) {
      Source source = list.get(order[i]);
      box = box.with(source.point());
      leastSize[middle] = Math.min(leastSize[middle], source.size());
      leastGrowth[middle] = Math.min(leastGrowth[middle], source.growth());
    }
    boolean wide = box.width() > box.height();
    Selection.partition(
        order, from, to, middle, i -> wide ? list.get(i).point().x() : list.get(i).point().y());
    boxes[middle] = box;
    sources[middle] = list.get(order[middle]);
    build(list, order, from, middle);
    build(list, order, middle + 1, to);
  }

  @Override
  public double at(double x, double y) {
    return search(x, y, 0, sources.length, background.at(x, y));
  }

  private double search(double x, double y, int from, int to, double best) {
    if (from >= to) {
      return best;
    }
    int middle = (from + to) / 2;
    Box box = boxes[middle];
    double dx = x < box.minX() ? box.minX() - x : x > box.maxX() ? x - box.maxX() : 0;
    double dy = y < box.minY() ? box.minY() - y : y > box.maxY() ? y - box.maxY() : 0;
    // A source that could gain only a hundredth is not worth finding.
    if (leastSize[middle] + leastGrowth[middle] * Math.sqrt(dx * dx + dy * dy) >= 0.99 * best) {
      return best;
    }
    Source source = sources[middle];
    double ex = x - source.point().x();
    double ey = y - source.point().y();
    double found = Math.min(best, source.size() + source.growth() * Math.sqrt(ex * ex + ey * ey));
    if ((box.width() > box.height() ? ex : ey) < 0) {
      return search(x, y, middle + 1, to, search(x, y, from, middle, found));
    }
    return search(x, y, from, middle, search(x, y, middle + 1, to, found));
  }
}
