import { setMaxListeners } from 'node:events';
import type { Logger } from '../files/logger.ts';
import type { Claim, Outbox } from '../storage/outbox.ts';
import { DAY } from '../storage/store.ts';
import { type Channel, DeliveryFailure } from './channel.ts';

const AT_ONCE = 8;
const POLL_MS = 500;
const LONGEST_WAIT: number = 30 * 60 * 1000;
const PATIENCE: number = 7 * DAY;
/** How long a stop waits for deliveries under way. Those cut short are repeated at the next start. */
const GRACE_MS = 3000;

/** 1 second, then twice as long each time. */
export const waitAfter = (attempts: number): number => Math.min(1000 * 2 ** (attempts - 1), LONGEST_WAIT);

/** Empties the outbox, several entries at a time, so that one that hangs holds up no other. */
export class Worker {
  private readonly running: Set<Promise<void>> = new Set();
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
    setMaxListeners(2 * AT_ONCE, this.aborter.signal);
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
  async deliverOnce(ids: Set<string>): Promise<void> {
    for (let claim = await this.outbox.claim(ids); claim; claim = await this.outbox.claim(ids)) {
      ids.delete(claim.entry.id);
      await this.deliver(claim);
    }
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.timer = undefined;
    const deadline = setTimeout(() => this.aborter.abort(), GRACE_MS);
    await this.filling;
    await Promise.all(this.running);
    clearTimeout(deadline);
  }

  private async fill(): Promise<void> {
    try {
      while (this.again && this.timer && this.running.size < AT_ONCE) {
        this.again = false;
        const claim = await this.outbox.claim();
        this.isTroubled = false;
        if (!claim) continue;
        this.again = true;
        const task: Promise<void> = this.deliver(claim)
          .catch((error: Error) =>
            this.log.error({ id: claim.entry.id }, `The outbox could not be updated: ${error.message}`),
          )
          .finally(() => {
            this.running.delete(task);
            this.wake();
          });
        this.running.add(task);
      }
    } catch (error) {
      if (!this.isTroubled) this.log.error({}, `The outbox cannot be read: ${(error as Error).message}`);
      this.isTroubled = true;
    }
  }

  private async deliver(claim: Claim): Promise<void> {
    const { id, kind, form, createdAt } = claim.entry;
    try {
      const channel = this.channels[kind];
      if (!channel) throw new DeliveryFailure(`this version cannot deliver a ${kind}`, { permanent: true });
      await channel(claim, this.aborter.signal);
    } catch (error) {
      const { message } = error as Error;
      const {
        permanent,
        remaining = claim.payload,
        forLog = message,
      } = error instanceof DeliveryFailure ? error.details : {};
      const attempts = claim.entry.attempts + 1;
      const failed = permanent === true || Date.now() - createdAt > PATIENCE;
      const wait = waitAfter(attempts);
      const next = failed
        ? `It is kept; try again with \`formfolder outbox retry ${id}\`.`
        : `Next try in ${wait / 1000} s.`;
      this.log[failed ? 'error' : 'warn'](
        { id, form, attempts },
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
