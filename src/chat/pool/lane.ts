export interface LaneOptions {
  /** How many pieces of work run at once. */
  readonly width: number;
  /** The most cost that may wait. */
  readonly capacity: number;
  /** Further places, for other people, while all that runs has taken longer than `overdueMs`. */
  readonly spare?: { readonly width: number; readonly overdueMs: number };
  /** With this, a kind of work that last took longer counts as costlier in proportion. */
  readonly usualMs?: number;
}

export interface Claim {
  readonly user: string;
  readonly kind: string;
  readonly cost: number;
}

interface Ticket extends Claim {
  /** How much else its user had in the lane when it came. */
  readonly backlog: number;
  overdue: boolean;
  admit(admitted: boolean): void;
}

/**
 * A queue in which those who ask for little go first. One person may use all of it while nobody else does,
 * but a newcomer passes that person's backlog, and takes the last place in it when the lane is full.
 */
export class Lane {
  private readonly running = new Set<Ticket>();
  /** In order of arrival. */
  private readonly waiting = new Set<Ticket>();
  private readonly slowness = new Map<string, number>();

  constructor(private readonly options: LaneOptions) {}

  get load(): number {
    return this.running.size + this.waiting.size;
  }

  /** Does `work` when its turn comes. Resolves to `undefined` if it is turned away. */
  async run<T>(claim: Claim, work: () => Promise<T>): Promise<T | undefined> {
    const backlog = [...this.running, ...this.waiting].filter(({ user }) => user === claim.user).length;
    const ticket: Ticket = { ...claim, backlog, overdue: false, admit: () => {} };
    const admitted = await new Promise<boolean>((resolve) => {
      ticket.admit = resolve;
      this.enter(ticket);
    });
    if (!admitted) return undefined;

    const { spare, usualMs = Infinity } = this.options;
    const overrun = (): void => {
      ticket.overdue = true;
      this.advance();
    };
    const started = performance.now();
    // If it was the main thread that was held up, the result is waiting, and is read before an immediate.
    const timer = spare && setTimeout(() => setImmediate(overrun), spare.overdueMs);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      const slowness = (performance.now() - started) / usualMs;
      if (slowness > 1) this.slowness.set(claim.kind, slowness);
      else this.slowness.delete(claim.kind);
      this.running.delete(ticket);
      this.advance();
    }
  }

  /** The lowest goes first, and the highest is the first to be turned away. */
  private rankOf({ kind, cost, backlog }: Ticket): number {
    return cost * (1 + backlog) * (this.slowness.get(kind) ?? 1);
  }

  private enter(ticket: Ticket): void {
    this.waiting.add(ticket);
    this.advance();
    while ([...this.waiting].reduce((sum, { cost }) => sum + cost, 0) > this.options.capacity) {
      const last = [...this.waiting].reduce((a, b) => (this.rankOf(b) >= this.rankOf(a) ? b : a));
      this.waiting.delete(last);
      last.admit(false);
    }
  }

  private advance(): void {
    for (let next = this.next(); next; next = this.next()) {
      this.waiting.delete(next);
      this.running.add(next);
      next.admit(true);
    }
  }

  private next(): Ticket | undefined {
    const { width, spare } = this.options;
    const overdue = [...this.running].filter((ticket) => ticket.overdue);
    const spares = Math.min(overdue.length, spare?.width ?? 0);
    if (this.running.size >= width + spares) return undefined;
    // Neither one person nor one kind of work may overrun in every place.
    const mayRun = ({ user, kind }: Ticket): boolean =>
      overdue.every((late) => late.user !== user) &&
      overdue.filter((late) => late.kind === kind).length < (spare?.width ?? Infinity);
    const open = [...this.waiting].filter(mayRun);
    return open.length > 0 ? open.reduce((a, b) => (this.rankOf(b) < this.rankOf(a) ? b : a)) : undefined;
  }
}
