package dev.mmvc.internal.run;

import dev.mmvc.Certificate;
import dev.mmvc.CertifiedBounds;
import dev.mmvc.internal.certify.Certification;
import dev.mmvc.internal.certify.Model;
import dev.mmvc.internal.certify.Vipr;
import dev.mmvc.internal.util.Workers;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One call to certify an answer. The proof has threads of its own, while the caller's thread
 * watches the signals to stop and calls the listener.
 */
public final class Certifier {
  private static final long WATCH_MILLISECONDS = 10;

  /** Even a run that is stopped at once gets this long, which is enough for a small graph. */
  private static final long LEAST_NANOSECONDS = 250_000_000;

  /** To derive the last cuts, and to write and pack the file. */
  private static final long NANOSECONDS_PER_TERM = 100;

  private final long start = System.nanoTime();
  private final Result answer;
  private final Settings settings;
  private final Certification certification;
  private volatile long deadline;
  private volatile @Nullable Throwable failure;
  private long nextDelivery = TimeUnit.SECONDS.toNanos(1);
  private @Nullable CertifiedBounds delivered;

  /** The one implementation of {@link Certificate}. */
  public static final class Proved implements Certificate {
    private final Range bounds;
    private final Vipr proof;

    private Proved(Range bounds, Vipr proof) {
      this.bounds = bounds;
      this.proof = proof;
    }

    @Override
    public CertifiedBounds bounds() {
      return bounds;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
      proof.writeTo(out);
    }
  }

  public Certifier(Result answer, Settings settings) {
    this.answer = answer;
    this.settings = settings;
    certification =
        new Certification(
            new Model(answer.question.program()), answer.hasSet() ? answer.set() : null);
  }

  public Certificate execute() {
    deadline = settings.nanoseconds() - reserve();
    Thread prover = Workers.start("mmvc-certify", this::prove);
    try {
      certification.prepareModel();
      while (prover.isAlive() && !settings.cancelled().getAsBoolean()) {
        deadline = settings.nanoseconds() - reserve();
        deliver();
        prover.join(WATCH_MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      deadline = 0;
      Workers.join(prover);
    }
    // If the heap ran out, the attempts are garbage now, and the steps that were finished hold.
    if (!(failure instanceof OutOfMemoryError)) Workers.rethrow(failure);
    return result();
  }

  private void prove() {
    try {
      certification.run(
          settings.threads(), () -> elapsed() >= Math.max(LEAST_NANOSECONDS, deadline));
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  private long reserve() {
    return NANOSECONDS_PER_TERM * certification.size();
  }

  private void deliver() {
    Consumer<Certificate> listener = settings.onCertificate();
    long before = elapsed();
    if (listener == null
        || before < nextDelivery
        || before + 2 * reserve() > deadline
        || !certification.isPastRoots()) {
      return;
    }
    Certificate certificate = result();
    if (!certificate.bounds().equals(delivered)) listener.accept(certificate);
    delivered = certificate.bounds();
    nextDelivery = elapsed() + 9 * (elapsed() - before) + TimeUnit.SECONDS.toNanos(1);
  }

  private Certificate result() {
    Vipr proof = certification.proof();
    BigDecimal bound = proof.bound();
    BigDecimal weight = answer.hasSet() ? answer.weight() : null;
    if (weight != null
        && (bound == null
            || bound.compareTo(weight) * (answer.question.maximises() ? -1 : 1) > 0)) {
      throw new IllegalStateException(
          "the set's weight " + weight + " refutes the certified bound " + bound);
    }
    return new Proved(new Range(answer.question.maximises(), bound == null, bound, weight), proof);
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }
}
