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
public final class AskTellChannel implements Evaluator {
  /** A point, and in time its answer. */
  public static final class Request {
    private final double[] x;
    private @Nullable Answer answer;

    private Request(double[] x) {
      this.x = x;
    }

    public double[] x() {
      return x.clone();
    }
  }

  private final Deque<Request> unasked = new ArrayDeque<>();
  private @Nullable Request awaited;
  private boolean over;

  @Override
  public synchronized Supplier<Answer> begin(double[] x, Consumer<Answer> done) {
    Request request = new Request(x);
    unasked.add(request);
    return () -> answerTo(request);
  }

  private synchronized Answer answerTo(Request request) {
    awaited = request;
    notifyAll();
    while (request.answer == null) {
      pause();
    }
    return request.answer;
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

  public synchronized List<Request> take(int most) {
    int count = isOver() ? 0 : Math.min(most, unasked.size());
    return Stream.generate(unasked::remove).limit(count).toList();
  }

  public synchronized boolean isAnswered(Request request) {
    return request.answer != null;
  }

  public synchronized void answer(Request request, Answer answer) {
    request.answer = answer;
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
