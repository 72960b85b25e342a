package dev.lichen.internal.core.engine;

import dev.lichen.run.Member;
import dev.lichen.run.MemberState;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One part's state for each member. */
final class StateTable<T> implements MemberState<T> {
  private final Function<Member, T> initial;
  private final List<@Nullable T> states;

  StateTable(int members, Function<Member, T> initial) {
    this.initial = initial;
    this.states = new ArrayList<>(Collections.nCopies(members, null));
  }

  @Override
  public T of(Member member) {
    int id = ((Candidate) member).id;
    T state = states.get(id);
    if (state == null) {
      state = initial.apply(member);
      states.set(id, state);
    }
    return state;
  }

  void forget(Candidate member) {
    states.set(member.id, null);
  }
}
