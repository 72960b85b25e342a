package dev.lichen.internal.core.evaluation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lets a caller evaluate the points of a run that goes on in another thread. */
public final class Mailbox implements Evaluator {
  /** A point, and in time its answer. */
  public static final class Letter {
    private final double[] x;
    private @Nullable Answer answer;

    private Letter(double[] x) {
      this.x = x;
    }

    public double[] x() {
      return x.clone();
    }
  }

  private final Deque<Letter> unasked = new ArrayDeque<>();
  private @Nullable Letter awaited;
  private boolean over;

  @Override
  public synchronized Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    Letter letter = new Letter(x);
    unasked.add(letter);
    return () -> answerTo(letter);
  }

  private synchronized Answer answerTo(Letter letter) {
    awaited = letter;
    notifyAll();
    while (letter.answer == null) {
      pause();
    }
    return letter.answer;
  }

  /** Notes that the run has ended. */
  public synchronized void end() {
    over = true;
    unasked.clear();
    notifyAll();
  }

  /** Waits until the run can go no further, and returns whether that is because it has ended. */
  public synchronized boolean isOver() {
    while (!over && (awaited == null || awaited.answer != null)) {
      pause();
    }
    return over;
  }

  public synchronized List<Letter> take(int most) {
    int count = isOver() ? 0 : Math.min(most, unasked.size());
    return Stream.generate(unasked::remove).limit(count).toList();
  }

  public synchronized boolean isAnswered(Letter letter) {
    return letter.answer != null;
  }

  public synchronized void answer(Letter letter, Answer answer) {
    letter.answer = answer;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private void pause() {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the search was interrupted");
    }
  }
}
