/** Unwinds a computation whose budget has ended. Callers see a value instead: see `Budget.attempt`. */
class OutOfBudget extends Error {}

const STEPS_BETWEEN_CLOCK_READS = 5000;

/**
 * How much work a request may do. A step is about one arithmetic operation.
 * A limit in steps gives the same verdict on a busy machine as on an idle one.
 */
export class Budget {
  private sinceClockRead = 0;

  private constructor(
    private readonly deadline: number,
    private readonly meter: { stepsLeft: number; cutShort: boolean },
  ) {}

  static ofTime(milliseconds: number): Budget {
    return new Budget(performance.now() + milliseconds, { stepsLeft: Infinity, cutShort: false });
  }

  static ofSteps(steps: number): Budget {
    return new Budget(Infinity, { stepsLeft: steps, cutShort: false });
  }

  /** Whether any work was abandoned, so that a larger budget could give a better answer. */
  get cutShort(): boolean {
    return this.meter.cutShort;
  }

  spend(steps: number): void {
    this.meter.stepsLeft -= steps;
    this.sinceClockRead += steps;
    if (this.meter.stepsLeft < 0) this.giveUp();
    if (this.sinceClockRead < STEPS_BETWEEN_CLOCK_READS) return;
    if (performance.now() > this.deadline) this.giveUp();
    this.sinceClockRead = 0;
  }

  /** The time left for work that cannot count its steps. A budget in steps has none. */
  secondsLeft(): number {
    const seconds = this.meter.stepsLeft === Infinity ? (this.deadline - performance.now()) / 1000 : 0;
    if (seconds > 0) return seconds;
    this.meter.cutShort = true;
    return 0;
  }

  /** A budget that ends after the given fraction of the time that is left. */
  share(fraction: number): Budget {
    const now = performance.now();
    return new Budget(now + (this.deadline - now) * fraction, this.meter);
  }

  /** The result of `work`, or `undefined` if this budget ends first. */
  attempt<T>(work: (budget: Budget) => T): T | undefined {
    try {
      return work(this);
    } catch (error) {
      if (error instanceof OutOfBudget) return undefined;
      throw error;
    }
  }

  private giveUp(): never {
    this.meter.cutShort = true;
    throw new OutOfBudget();
  }
}
