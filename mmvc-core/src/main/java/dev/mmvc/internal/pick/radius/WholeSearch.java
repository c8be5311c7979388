package dev.mmvc.internal.pick.radius;

import dev.mmvc.internal.pick.Standing;
import dev.mmvc.internal.pick.space.Index;
import dev.mmvc.internal.pick.space.Nearest;
import dev.mmvc.internal.pick.space.Neighbourhoods;
import dev.mmvc.internal.problem.Budget;
import dev.mmvc.internal.problem.Engine;
import dev.mmvc.internal.util.IntList;
import dev.mmvc.internal.util.Lazy;
import dev.mmvc.internal.util.SortKeys;
import dev.mmvc.internal.util.SparseSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Swaps centres by penalties, with all the demand in view, until they meet an aim a little below
 * the best radius. It suits many picks or many dimensions, where a sample would have to hold most
 * of the demand.
 */
final class WholeSearch implements Engine {
  /**
   * For all threads: the lengths of the lists that are remembered, and again of those that centres
   * hold.
   */
  private static final long MOST_ENTRIES = 16_000_000;

  /** Newcomers are ranked on at most so many unserved items. */
  private static final int MOST_COMPARED = 40;

  /** The best of them are then tried in full, while the step's work is below this. */
  private static final long TRYING = 100_000;

  private static final int MOST_TRIED = 32;

  private final Radius radius;
  private final int picks;
  private final Standing standing;
  private final SplittableRandom random;
  private final long mostEntries;
  private final Neighbourhoods served;
  private final Neighbourhoods servers;
  private final Lazy<Service> service;

  /** The members of the best set that have yet to join. */
  private final IntList missing = new IntList();

  private double aim = Double.NaN;

  /** How far the aim lies below the best radius. It grows while aims are easily met. */
  private double stride;

  private long stepsAtAim;
  private int newestSlot = -1;
  private int lastDropped = -1;
  private long work;
  private long workAtGain;

  /** So many searches share the memory. */
  WholeSearch(Radius radius, int picks, Standing standing, int users, long seed) {
    this.radius = radius;
    this.picks = picks;
    this.standing = standing;
    random = new SplittableRandom(seed);
    mostEntries = MOST_ENTRIES / users;
    served = new Neighbourhoods(radius.needyIndex(), Index.Way.FROM_ITEM, mostEntries / 2);
    servers =
        radius.distances.metric() != null && radius.needyIndex() == radius.openIndex()
            ? served
            : new Neighbourhoods(radius.openIndex(), Index.Way.TO_ITEM, mostEntries / 2);
    service =
        new Lazy<>(
            () ->
                new Service(
                    picks + 1,
                    new Nearest(radius.distances, radius.needy)
                        .moveTo(radius.fixed, Budget.unlimited())
                        .gap));
  }

  /** High while the swaps gain, and less the longer they have not. */
  double promise() {
    return Math.max(0.1, 3 * Math.min(1, Math.pow((workAtGain + 3e8) / (work + 1.0), 2)));
  }

  @Override
  public boolean advance(Budget budget) {
    Service state = service.get();
    long before = budget.spent();
    while (!budget.isOver() && !standing.isClosed()) {
      if (state.entries() > mostEntries) return false;
      if (!(standing.loss() >= aim)) {
        takeOverBest(state);
        aimAnew(state, budget);
      } else if (!missing.isEmpty()) {
        state.add(missing.last(), served.of(missing.pop(), standing.loss(), budget));
        // Taking over a set is no sign of failure.
        before = budget.spent();
      } else if (state.unserved.size() == 0) {
        double loss = state.radius(budget);
        stride = stepsAtAim < picks ? 2 * (standing.loss() - loss) : stride / 2;
        if (standing.offer(state.centres(), loss)) workAtGain = work + budget.spent() - before;
      } else if (++stepsAtAim > 2L * picks + 50 && aim < standing.loss()) {
        stride = stride > 1e-3 * Math.abs(aim) ? stride / 4 : 0;
        aimAnew(state, budget);
      } else if (!step(state, budget)) {
        if (aim >= standing.loss()) return false;
        stride = 0;
        aimAnew(state, budget);
      }
    }
    work += budget.spent() - before;
    return true;
  }

  private void takeOverBest(Service state) {
    BitSet wanted = new BitSet();
    for (int item : standing.best().set()) wanted.set(item);
    for (int i = state.slots.size() - 1; i >= 0; i--) {
      int slot = state.slots.get(i);
      int centre = state.centre(slot);
      if (!wanted.get(centre)) state.drop(slot);
      wanted.clear(centre);
    }
    missing.clear();
    wanted.stream().forEach(missing::add);
  }

  private void aimAnew(Service state, Budget budget) {
    double loss = standing.loss();
    aim = loss - (Double.isFinite(stride) ? Math.max(0, stride) : 0);
    if (aim <= standing.bound()) aim = loss;
    state.aimAt(aim, budget);
    stepsAtAim = 0;
  }

  /** Serves a random unserved item. Returns false if no candidate can. */
  private boolean step(Service state, Budget budget) {
    int[] newcomers = newcomers(state, budget);
    if (newcomers.length == 0) return false;
    int cheapest = state.slots.size() < picks ? -1 : state.cheapest(newestSlot, random, budget);
    int chosen = newcomers[0];
    Service.Swap best = new Service.Swap(Long.MIN_VALUE, cheapest);
    long end = budget.spent() + TRYING;
    for (int i = 0;
        cheapest >= 0 && i < Math.min(MOST_TRIED, newcomers.length) && budget.spent() < end;
        i++) {
      if (newcomers[i] == lastDropped) continue;
      Service.Swap swap =
          state.bestSwap(served.of(newcomers[i], standing.loss(), budget), cheapest, newestSlot);
      if (swap.gain() > best.gain()) {
        best = swap;
        chosen = newcomers[i];
      }
    }
    Neighbourhoods.Near items = served.of(chosen, standing.loss(), budget);
    newestSlot = state.add(chosen, items);
    if (cheapest >= 0) {
      lastDropped = state.centre(best.slot());
      state.drop(best.slot());
    }
    for (int i = 0; i < state.unserved.size(); i++) state.penalty[state.unserved.get(i)]++;
    budget.spend(8L * items.gaps().length + state.unserved.size());
    return true;
  }

  /** Servers of one unserved item. Those that serve the most other unserved ones come first. */
  private int[] newcomers(Service state, Budget budget) {
    SparseSet unserved = state.unserved;
    long before = budget.spent();
    Neighbourhoods.Near near =
        servers.of(
            radius.needy[unserved.get(random.nextInt(unserved.size()))], standing.loss(), budget);
    // Ranking pays only where finding an item's neighbours is dear.
    long scan = budget.spent() - before;
    int compared = scan < TRYING ? 0 : Math.min(MOST_COMPARED, unserved.size());
    long most =
        Math.max(MOST_TRIED, compared == 0 ? 0 : scan / 2 / compared / radius.distances.work());
    IntList drawn = new IntList();
    for (int i = 0, seen = 0; i < near.gaps().length; i++) {
      if (near.gaps()[i] >= aim) continue;
      int place = random.nextInt(++seen);
      if (drawn.size() < most) {
        drawn.add(drawn.isEmpty() ? 0 : drawn.get(Math.min(place, drawn.size() - 1)));
      }
      if (place < most) drawn.set(place, radius.open[near.positions()[i]]);
    }
    int first = random.nextInt(unserved.size());
    int[] order =
        SortKeys.order(
            drawn.size(),
            i -> {
              long gain = 0;
              for (int k = 0; k < compared; k++) {
                int at = unserved.get((first + k) % unserved.size());
                if (radius.distances.between(drawn.get(i), radius.needy[at]) < aim) {
                  gain += state.penalty[at];
                }
              }
              return -gain;
            });
    budget.spend(
        5L * near.gaps().length + drawn.size() * (20L + (long) compared * radius.distances.work()));
    return Arrays.stream(order).map(drawn::get).toArray();
  }
}
