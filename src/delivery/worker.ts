import { setMaxListeners } from 'node:events';
import { isBug, type Logger, stackOf } from '../files/logger.ts';
import { type Claim, destinationOf, type Outbox, type OutboxEntry } from '../storage/outbox.ts';
import { DAY } from '../storage/store.ts';
import { type Channel, DeliveryFailure } from './channel.ts';

const POLL_MS = 500;
const LONGEST_WAIT: number = 30 * 60 * 1000;
const PATIENCE: number = 7 * DAY;
/** How long a stop waits for deliveries under way. Those cut short are repeated at the next start. */
const GRACE_MS = 3000;

/** 1 second, then twice as long each time. */
export const waitAfter = (attempts: number): number => Math.min(1000 * 2 ** (attempts - 1), LONGEST_WAIT);

/** Up to a quarter more or less, so that deliveries that were refused together do not all come back together. */
export const withJitter = (wait: number): number => Math.round(wait * (0.75 + Math.random() / 2));

/** Empties the outbox. Each destination has its own limit on deliveries at a time, so one that hangs holds up no other. */
export class Worker {
  private readonly running: Map<Promise<void>, OutboxEntry> = new Map();
  private readonly aborter: AbortController = new AbortController();
  private timer?: NodeJS.Timeout;
  private filling?: Promise<void>;
  private again = false;
  private isTroubled = false;

  constructor(
    private readonly outbox: Outbox,
    private readonly channels: Record<string, Channel>,
    private readonly log: Logger,
  ) {
    // Each delivery under way listens, and their number grows with the forms.
    setMaxListeners(0, this.aborter.signal);
  }

  start(): void {
    this.timer = setInterval(() => this.wake(), POLL_MS).unref();
    this.wake();
  }

  wake(): void {
    this.again = true;
    if (!this.timer || this.filling) return;
    this.filling = this.fill().finally(() => {
      this.filling = undefined;
    });
  }

  /** Tries each of these entries once, without starting. */
  async deliverOnce(entries: OutboxEntry[]): Promise<void> {
    const serve = async (destination: string): Promise<void> => {
      const among = new Set(entries.filter((entry) => destinationOf(entry) === destination).map(({ id }) => id));
      for (let claim = await this.outbox.claim({ among }); claim; claim = await this.outbox.claim({ among })) {
        among.delete(claim.entry.id);
        await this.deliver(claim);
      }
    };
    await Promise.all([...new Set(entries.map(destinationOf))].map(serve));
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    const deadline = setTimeout(() => this.aborter.abort(new Error('the server is shutting down')), GRACE_MS);
    await this.filling;
    await Promise.all(this.running.keys());
    clearTimeout(deadline);
  }

  private busyDestinations(): Set<string> {
    const counts = new Map<string, number>();
    const busy = new Set<string>();
    for (const entry of this.running.values()) {
      const destination = destinationOf(entry);
      const count = (counts.get(destination) ?? 0) + 1;
      counts.set(destination, count);
      if (count >= (this.channels[entry.kind]?.atOnce ?? 1)) busy.add(destination);
    }
    return busy;
  }

  private async fill(): Promise<void> {
    try {
      while (this.again && this.timer) {
        this.again = false;
        const claim = await this.outbox.claim({ busy: this.busyDestinations() });
        this.isTroubled = false;
        if (!claim) continue;
        this.again = true;
        const task: Promise<void> = this.deliver(claim)
          .catch((error: Error) =>
            this.log.error(
              { id: claim.entry.id, ...stackOf(error) },
              `The outbox could not be updated: ${error.message}`,
            ),
          )
          .finally(() => {
            this.running.delete(task);
            this.wake();
          });
        this.running.set(task, claim.entry);
      }
    } catch (error) {
      if (!this.isTroubled) this.log.error(stackOf(error), `The outbox cannot be read: ${(error as Error).message}`);
      this.isTroubled = true;
    }
  }

  private async deliver(claim: Claim): Promise<void> {
    const { id, kind, form, createdAt } = claim.entry;
    try {
      const channel = this.channels[kind];
      if (!channel) throw new DeliveryFailure(`this version cannot deliver a ${kind}`, { permanent: true });
      await channel.deliver(claim, this.aborter.signal);
    } catch (error) {
      const { message } = error as Error;
      const {
        permanent,
        notBefore = 0,
        bug = isBug(error) && error,
        remaining = claim.payload,
        forLog = message,
      } = error instanceof DeliveryFailure ? error.details : {};
      const attempts = claim.entry.attempts + 1;
      const failed = permanent === true || Date.now() - createdAt > PATIENCE;
      const wait = Math.max(withJitter(waitAfter(attempts)), notBefore - Date.now());
      const next = failed
        ? `It is kept; try again with \`formfolder outbox retry ${id}\`.`
        : `Next try in ${Math.round(wait / 1000)} s.`;
      this.log[failed ? 'error' : 'warn'](
        { id, form, attempts, ...stackOf(bug) },
        `The ${kind} of ${form} was not delivered: ${forLog.replace(/\.$/, '')}. ${next}`,
      );
      return claim.postpone(
        { ...claim.entry, attempts, failed, nextAttemptAt: Date.now() + wait, lastError: message },
        remaining,
      );
    }
    await claim.finish();
    this.log.info({ id, form }, `Delivered the ${kind} of ${form}.`);
  }
}
