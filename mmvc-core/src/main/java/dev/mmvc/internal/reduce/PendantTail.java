package dev.mmvc.internal.reduce;

/**
 * An optional leaf is a way to dominate its parent at a price, and only a parent's cheapest one
 * matters. If a needy parent has one other neighbour, the anchor, then the tail costs the cheaper
 * of leaf and parent unless the anchor joins. That is paid up front and refunded to the anchor, and
 * the parent becomes a leaf in turn. With {@link Simplicial}, this removes whole trees.
 */
final class PendantTail implements Rule {
  /** Each vertex's cheapest known optional leaf, plus one. */
  private final int[] leafOf;

  PendantTail(int size) {
    leafOf = new int[size];
  }

  @Override
  public void apply(Workspace work, int v) {
    int parent = v;
    if (isOptionalLeaf(work, v)) {
      parent = work.at(work.row(v));
      register(work, v, parent);
    }
    int leaf = leafOf[parent] - 1;
    if (leaf < 0
        || !isOptionalLeaf(work, leaf)
        || !work.isNeedy(parent)
        || work.degree(parent) != 2) {
      return;
    }
    int first = work.row(parent);
    int anchor = work.at(first) + work.at(first + 1) - leaf;
    int cheaper =
        work.isCandidate(parent) && work.weight[parent] <= work.weight[leaf] ? parent : leaf;
    long price = work.weight[cheaper];
    if (!work.mayShift(price, 2)) return;
    work.pay(price);
    work.lifting.joinsUnless(cheaper, parent, anchor);
    work.addWeight(anchor, -price);
    work.addWeight(parent, -price);
    work.remove(leaf);
    work.satisfy(parent);
  }

  private void register(Workspace work, int leaf, int parent) {
    int rival = leafOf[parent] - 1;
    if (rival >= 0 && rival != leaf && isOptionalLeaf(work, rival)) {
      if (work.weight[rival] <= work.weight[leaf]) {
        work.remove(leaf);
        return;
      }
      work.remove(rival);
    }
    leafOf[parent] = leaf + 1;
  }

  private static boolean isOptionalLeaf(Workspace work, int v) {
    return work.degree(v) == 1 && work.isOptional(v);
  }
}
