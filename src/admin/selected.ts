import type { Form } from '../definition/form.ts';
import { pacer } from '../files/pace.ts';
import type { Site } from '../site/site.ts';
import { type Filter, type Indexed, isEverything, type Parts } from '../storage/inbox.ts';
import type { Store } from '../storage/store.ts';
import { isWithdrawn } from '../submission/records/edits.ts';
import { submissionsNamed } from '../submission/records/named.ts';
import { abstracterOf, selectionOf } from './inbox/abstracts.ts';
import { type Read, readShared, readSubmission } from './records.ts';

/** Visitors wait while a batch is worked on. */
const LONGEST_BATCH = 25;

/** A shared record has no hash, time or status. */
export type Selected<Part extends keyof Parts> = Omit<Pick<Parts, Part>, 'status'> & Partial<Indexed<'status'>>;

/**
 * What an export or a summary is made from: the submissions that meet a filter, oldest first, and then a shared form's
 * one record if there is no filter. Withdrawn ones are left out. It can be gone through several times, and never gains what is sent meanwhile.
 */
export class SelectedRecords {
  private filter: Filter;
  private readonly hasShared: boolean;

  constructor(
    private readonly form: Form,
    filter: Filter,
    private readonly site: Site,
    private readonly store: Store,
  ) {
    this.hasShared = isEverything(filter);
    this.filter = { ...filter, before: Math.min(Date.now() + 1, filter.before ?? Number.POSITIVE_INFINITY) };
  }

  /** Colleagues set statuses and write notes while an export runs. After this, that no longer changes which records it has. */
  async freeze(): Promise<void> {
    if (!this.filter.statuses && !this.filter.words?.length) return;
    const selection = { ...selectionOf(this.form, this.filter, this.site), isThorough: true };
    const { hashes } = await this.store.inbox.page(selection, { isDescending: false }, 0, Number.MAX_SAFE_INTEGER);
    this.filter = { hashes };
  }

  async count(): Promise<number> {
    const selection = selectionOf(this.form, this.filter, this.site);
    const { total } = await this.store.inbox.page(selection, { isDescending: false }, 0, 0);
    return total + (await this.shared()).length;
  }

  async *abstracts<Part extends keyof Parts>(
    parts: (Part | 'outline')[],
    isThorough = false,
  ): AsyncGenerator<Selected<Part | 'outline'>[]> {
    const { form, filter, site } = this;
    const pace = pacer();
    for await (const batch of this.store.inbox.read({ ...selectionOf(form, filter, site), isThorough }, parts)) {
      for (let start = 0; start < batch.length; start += LONGEST_BATCH) {
        yield batch.slice(start, start + LONGEST_BATCH).filter(({ outline }) => !outline.isWithdrawn);
        await pace();
      }
    }
    yield (await this.shared()).map((read) => abstracterOf(form, site).abstractOfRead(read) as Selected<keyof Parts>);
  }

  async *reads(): AsyncGenerator<Read> {
    const { form, filter, site, store } = this;
    for await (const batch of store.inbox.read({ ...selectionOf(form, filter, site), isThorough: true }, [])) {
      const hashes = batch.map(({ hash }) => hash);
      for await (const submission of submissionsNamed(form, hashes, store))
        if (!isWithdrawn(submission)) yield readSubmission(submission);
    }
    yield* await this.shared();
  }

  private async shared(): Promise<Read[]> {
    const read = this.hasShared ? await readShared(this.form, this.store) : undefined;
    return read ? [read] : [];
  }
}
