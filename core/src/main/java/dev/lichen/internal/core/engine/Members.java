package dev.lichen.internal.core.engine;

import dev.lichen.internal.core.arithmetic.Indices;
import dev.lichen.internal.core.arithmetic.ValueSort;
import dev.lichen.math.Rng;
import dev.lichen.run.Member;
import dev.lichen.run.Population;
import java.util.Arrays;
import java.util.Objects;

/** The population. It keeps its best few up to date, so that finding the leader costs no search. */
final class Members implements Population {
  private final PointOrder order;
  private final Rng random;
  private Candidate[] members = {};
  private Candidate[] scratch = {};
  private int size;
  private final ValueSort byValue;
  private int smallestSize = 1;

  // The best members in order; as many as the deepest rank asked for.
  private Candidate[] top = new Candidate[1];
  private boolean topIsCurrent;
  private long changes;

  Members(int size, PointOrder order, Rng random) {
    this.size = size;
    this.order = order;
    this.random = random;
    this.byValue = new ValueSort(size);
  }

  void settle(double[][] positions) {
    members = new Candidate[size];
    scratch = new Candidate[size];
    Arrays.setAll(members, i -> new Candidate(positions[i], i));
  }

  void keepAtLeast(int minimum) {
    smallestSize = Math.max(smallestSize, minimum);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Candidate get(int index) {
    return members[Objects.checkIndex(index, size)];
  }

  @Override
  public Member best() {
    return ranked(0);
  }

  @Override
  public Member ranked(int rank) {
    if (!topIsCurrent || rank >= top.length) {
      findTop(Objects.checkIndex(rank, size) + 1);
    }
    return top[rank];
  }

  @Override
  public Member randomOther(Member excluded) {
    return members[Indices.skipping(random.below(size - 1), excluded.index())];
  }

  @Override
  public Member randomOther(Member first, Member second) {
    return members[Indices.skipping(random.below(size - 2), first.index(), second.index())];
  }

  @Override
  public void sort() {
    arrange();
    renumber();
  }

  @Override
  public void shrinkTo(int wanted) {
    int kept = Math.max(wanted, smallestSize);
    if (kept >= size) {
      return;
    }
    arrange();
    // The survivors go back to their old order: some loops give roles by place.
    Arrays.fill(scratch, 0, size, null);
    for (int i = 0; i < size; i++) {
      if (i < kept) {
        scratch[members[i].index] = members[i];
      } else {
        members[i].index = Candidate.OUTSIDE;
      }
    }
    int next = 0;
    for (int i = 0; i < size; i++) {
      if (scratch[i] != null) {
        members[next++] = scratch[i];
      }
    }
    size = kept;
    top = top.length > size ? new Candidate[size] : top;
    renumber();
  }

  /** Notes that a member moved to a point that is no worse. */
  void improved(Candidate member) {
    changes++;
    int last = top.length - 1;
    if (topIsCurrent && member.index >= 0 && (member == top[last] || precedes(member, top[last]))) {
      int place = placeInTop(member);
      siftUp(member, place < 0 ? last : place);
    }
  }

  /** Notes that a member moved to a point that may be worse. */
  void moved(Candidate member) {
    if (topIsCurrent && placeInTop(member) >= 0) {
      topIsCurrent = false;
    }
    improved(member);
  }

  /** Notes that the comparison itself may have changed. */
  void forgetOrder() {
    changes++;
    topIsCurrent = false;
  }

  long changes() {
    return changes;
  }

  private void findTop(int count) {
    top = count > top.length ? new Candidate[count] : top;
    int last = top.length - 1;
    for (int i = 0; i < size; i++) {
      if (i <= last || precedes(members[i], top[last])) {
        siftUp(members[i], Math.min(i, last));
      }
    }
    topIsCurrent = true;
  }

  private int placeInTop(Candidate member) {
    int place = top.length - 1;
    while (place >= 0 && top[place] != member) {
      place--;
    }
    return place;
  }

  private void siftUp(Candidate member, int from) {
    int place = from;
    for (; place > 0 && precedes(member, top[place - 1]); place--) {
      top[place] = top[place - 1];
    }
    top[place] = member;
  }

  private boolean precedes(Candidate a, Candidate b) {
    return a.index < b.index ? !order.isBetter(b, a) : order.isBetter(a, b);
  }

  private void renumber() {
    for (int i = 0; i < size; i++) {
      members[i].index = i;
    }
    forgetOrder();
  }

  private void arrange() {
    for (int i = 0; i < size; i++) {
      if (members[i].violation != 0) {
        mergeSort(0, size);
        return;
      }
      byValue.set(i, members[i].value);
    }
    System.arraycopy(members, 0, scratch, 0, size);
    int[] places = byValue.sort(size);
    for (int i = 0; i < size; i++) {
      members[i] = scratch[places[i]];
    }
  }

  // Arrays.sort would allocate in every generation, and throws if a plugin's order is inconsistent.
  private void mergeSort(int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    mergeSort(from, middle);
    mergeSort(middle, to);
    if (!order.isBetter(members[middle], members[middle - 1])) {
      return;
    }
    System.arraycopy(members, from, scratch, from, middle - from);
    for (int left = from, right = middle, out = from; left < middle; out++) {
      boolean takeRight = right < to && order.isBetter(members[right], scratch[left]);
      members[out] = takeRight ? members[right++] : scratch[left++];
    }
  }
}
