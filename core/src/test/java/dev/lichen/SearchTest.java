package dev.lichen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lichen.error.InputException;
import dev.lichen.problem.Bounds;
import dev.lichen.problem.Problem;
import dev.lichen.run.Ending;
import dev.lichen.run.Result;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Solver SOLVER =
      Toys.solver(Problem.of(Bounds.cube(2, 0, 1))).evaluations(20);

  private static long searchThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("lichen-search"))
        .count();
  }

  @Test
  void aWrongTellChangesNothing() {
    try (Search search = SOLVER.search();
        Search other = SOLVER.search()) {
      List<Search.Trial> first = search.askAll();
      search.tell(first.get(0), 5);
      assertThatThrownBy(() -> search.tell(first.get(0), -9)).hasMessageContaining("told twice");
      assertThatThrownBy(() -> search.tell(first, -9, -9))
          .hasMessageContaining("2 values for 6 trials");
      assertThatThrownBy(() -> search.tell(List.of(first.get(1), first.get(1)), -9, -9))
          .hasMessageContaining("told twice");
      assertThatThrownBy(() -> search.tell(other.ask(), -9))
          .hasMessageContaining("another search's");
      assertThatThrownBy(() -> search.tell(first.get(1), -9, 0))
          .hasMessageContaining("no constraints");
      assertThatThrownBy(search::ask)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("tell their values first");
      search.tell(first.subList(1, 6), 4, 3, 7, 8, 9);
      assertThat(search.result().best()).isEqualTo(3);
      assertThat(search.result().x()).isEqualTo(first.get(2).x());
    }
  }

  @Test
  void closingEarlyKeepsTheBestAndLeavesNoThread() {
    Search search = SOLVER.search();
    search.tell(search.ask(), 2);
    Search.Trial late = search.ask();
    assertThat(searchThreads()).isOne();
    search.close();
    assertThatThrownBy(() -> search.tell(late, 1)).hasMessageContaining("is closed");
    assertThat(searchThreads()).isZero();
    assertThat(search.isOver()).isTrue();
    assertThat(search.result())
        .extracting(Result::best, Result::ending)
        .containsExactly(2.0, Ending.STOPPED);
    assertThatThrownBy(search::ask).hasMessageContaining("is over");
  }

  @Test
  void aProblemWithNoObjectiveCannotBeRun() {
    assertThatThrownBy(SOLVER::run).hasMessageContaining("call search()");
  }
}
