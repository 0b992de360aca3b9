import type { NamedFile } from '../kept-files.ts';
import type { Carrier } from './carrier.ts';
import { type Bounds, type Fitted, fit, sizeOf, type Wording } from './fit.ts';
import { bareAddresses, type Message, needsSmtpUtf8, outgoing } from './message.ts';
import { causeOf, NEEDS_SMTPUTF8, type SmtpError } from './smtp-faults.ts';

/** Where a server names no limit, each refusal for size takes this share of the mail's size as the next guess. */
const NEXT_GUESS = 0.75;

export interface AttemptSetup {
  carrier: Carrier;
  signal: AbortSignal;
  /** The mail as it was written, with all its files. */
  whole: Message;
  wording: Omit<Wording, 'unreachable'>;
  maxSize: number;
  /** Called before a mail leaves that does not carry these. */
  keep(files: NamedFile[]): Promise<void>;
}

/** One exchange with the server. */
interface Round {
  /** Those who did not get the mail. */
  missed: string[];
  errors: SmtpError[];
  /** Missing if the server was not reached, or refused the login. */
  fitted?: Fitted;
}

interface Version extends Bounds {
  /** Leaves the addresses that visitors typed out of the headers. */
  withoutVisitors?: boolean;
}

/**
 * One try at delivering a mail. Where the server refuses something in it, the rest is offered again at once, so that
 * nothing that a visitor typed or uploaded keeps the mail from the office.
 */
export class Attempt {
  /** Those who are still without the mail, and why. */
  readonly missed: string[] = [];
  readonly errors: SmtpError[] = [];
  /** Whether someone got the mail without some of its files. */
  hasLeftOut = false;
  private readonly office: Set<string>;

  constructor(
    private readonly setup: AttemptSetup,
    /** Whether the office and the visitors get the mail in separate exchanges. */
    public isSplit: boolean,
  ) {
    this.office = new Set(bareAddresses(setup.whole.to));
  }

  async run(recipients: string[]): Promise<void> {
    const plain = recipients.filter((address) => !needsSmtpUtf8(address));
    await (this.isSplit ? this.sendSplit(plain) : this.sendTogether(plain));
    // A mail with such an address needs SMTPUTF8 of every server on its way, and the office's may lack it.
    await this.sendSplit(recipients.filter(needsSmtpUtf8));
  }

  private async sendTogether(recipients: string[]): Promise<void> {
    const round = await this.send(recipients);
    const [error] = round.errors;
    const failedAsWhole = round.fitted && error && !error.recipient && error.command !== 'MAIL FROM';
    const isMixed =
      round.missed.some((each) => this.office.has(each)) && round.missed.some((each) => !this.office.has(each));
    this.isSplit = Boolean(failedAsWhole && isMixed && causeOf(error) !== 'quota');
    // After a temporary refusal nothing more is sent now. The next attempt serves office and visitors apart.
    if (this.isSplit && error && causeOf(error) !== 'passing') await this.sendSplit(round.missed);
    else this.note(round);
  }

  private async sendSplit(recipients: string[]): Promise<void> {
    this.note(await this.send(recipients.filter((each) => this.office.has(each))));
    this.note(await this.send(recipients.filter((each) => !this.office.has(each))));
  }

  private note({ missed, errors }: Round): void {
    this.missed.push(...missed);
    this.errors.push(...errors);
  }

  /** Offers the mail in ever plainer versions, until it is taken or nothing is left to change. */
  private async send(recipients: string[], version: Version = { maxSize: this.setup.maxSize }): Promise<Round> {
    if (!recipients.length) return { missed: [], errors: [] };
    const round = await this.exchange(recipients, version);
    const plainer = await this.plainerVersion(version, round);
    return plainer ? this.send(round.missed, plainer) : round;
  }

  private async plainerVersion(version: Version, { errors, fitted, missed }: Round): Promise<Version | undefined> {
    if (!fitted) return undefined;
    const { message, hasText } = fitted;
    const causes = errors.map(causeOf);
    if (causes.includes('size') && hasText) return { ...version, maxSize: (await sizeOf(message)) * NEXT_GUESS };
    if (causes.includes('content') && hasText)
      return { ...version, without: message.files?.length ? 'files' : 'files and text' };
    const [error] = errors;
    const isForOffice = missed.every((each) => this.office.has(each));
    const wasRead = error?.code === 'EMESSAGE' && !['passing', 'quota'].includes(causeOf(error));
    const namesVisitors = message.cc?.length || message.replyTo?.length;
    return isForOffice && wasRead && namesVisitors ? { ...version, withoutVisitors: true } : undefined;
  }

  private async exchange(recipients: string[], version: Version): Promise<Round> {
    const { carrier, signal, keep } = this.setup;
    let fitted: Fitted | undefined;
    try {
      const errors = await carrier(async ({ maxSize, hasSmtpUtf8 }) => {
        const international = recipients.filter(needsSmtpUtf8);
        if (international.length && !hasSmtpUtf8) {
          const message = `The mail server cannot write to ${international.join(', ')}, since it lacks SMTPUTF8.`;
          throw Object.assign(new Error(message), { code: NEEDS_SMTPUTF8 });
        }
        fitted = await this.write(
          { ...version, maxSize: Math.min(version.maxSize, maxSize) },
          international.length > 0,
        );
        if (fitted.leftOut.length) await keep(fitted.leftOut);
        return outgoing(fitted.message, recipients);
      }, signal);
      if (fitted?.leftOut.length && errors.length < recipients.length) this.hasLeftOut = true;
      return { fitted, errors, missed: errors.flatMap(({ recipient }) => recipient ?? []) };
    } catch (error) {
      return { fitted, errors: [error as SmtpError], missed: recipients };
    }
  }

  private write(version: Version, isInternational: boolean): Promise<Fitted> {
    const { whole, wording } = this.setup;
    const canCarry = (address: string): boolean => isInternational || !needsSmtpUtf8(address);
    const shown = (typed: string[] = []): string[] => (version.withoutVisitors ? [] : typed.filter(canCarry));
    const message = { ...whole, to: whole.to.filter(canCarry), cc: shown(whole.cc), replyTo: shown(whole.replyTo) };
    const unreachable = (whole.replyTo ?? []).filter((address) => !message.replyTo.includes(address));
    return fit(message, version, { ...wording, unreachable });
  }
}
