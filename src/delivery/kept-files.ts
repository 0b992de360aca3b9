import { createHmac, timingSafeEqual } from 'node:crypto';
import { KEPT, type Outbox, type OutboxEntry } from '../storage/outbox.ts';
import { type Content, DAY } from '../storage/store.ts';

/** Files that a mail could not carry. They stay in the outbox, as an entry of their own, for the recipients to fetch. */

export const KEPT_PATH = '/_kept';
export const KEPT_LIFETIME: number = 30 * DAY;

export interface NamedFile {
  name: string;
  key: string;
  content: Content;
  /** The field and row that it belongs to, if its mail names them. */
  place?: string;
}

export interface KeptPayload {
  until: number;
  attachments: { name: string; key: string }[];
}

export interface Kept {
  entry: OutboxEntry;
  until: number;
  files: NamedFile[];
}

/** Each mail of a Send has an entry of its own: `-mail` has `-files`, and `-mail2` has `-files2`. */
export const keptIdOf = (mail: OutboxEntry): string => mail.id.replace(/-(?:mail)?(\w*)$/, `-${KEPT}$1`);

export class KeptFiles {
  constructor(private readonly store: { outbox: Outbox; secret: string }) {}

  /** Adds to what is kept for this mail already, since an earlier attempt may have reached some of its recipients. */
  async keep(mail: OutboxEntry, files: NamedFile[], until: number): Promise<void> {
    const { outbox } = this.store;
    const { form, createdAt } = mail;
    const id = keptIdOf(mail);
    const earlier = (await this.find(id))?.files ?? [];
    const added = files.filter(({ key }) => !earlier.some((file) => file.key === key));
    const payload: KeptPayload = { until, attachments: [...earlier, ...added].map(({ name, key }) => ({ name, key })) };
    await outbox.put({
      entry: { id, kind: KEPT, form, createdAt, attempts: 0, nextAttemptAt: 0, failed: false },
      payload,
      files: new Map(added.map(({ key, content }) => [key, content])),
    });
    // The submission may have been deleted while its mail was under way.
    if (!(await outbox.open(mail.id))) await outbox.discard(id);
  }

  /** Gives nothing once the time is up, whether or not the files have been swept away yet. */
  async find(id: string): Promise<Kept | undefined> {
    const packed = await this.store.outbox.open(id);
    if (packed?.entry.kind !== KEPT) return undefined;
    const { until, attachments } = packed.payload as KeptPayload;
    return until > Date.now()
      ? { entry: packed.entry, until, files: namedFiles(attachments, packed.files) }
      : undefined;
  }

  async all(): Promise<Kept[]> {
    const all: Kept[] = [];
    for (const { id } of await this.store.outbox.kept()) {
      const kept = await this.find(id);
      if (kept) all.push(kept);
    }
    return all;
  }

  async sweep(): Promise<void> {
    const { outbox } = this.store;
    for (const { id } of await outbox.kept()) if (!(await this.find(id))) await outbox.discard(id);
  }

  /** Below the site's address. The signature is in the query, which a proxy's access log should leave out. */
  linkTo(id: string, key: string): string {
    return `${KEPT_PATH}/${id}/${key}?signature=${this.sign(id, key)}`;
  }

  async follow(id: string, key: string, signature: string): Promise<NamedFile | undefined> {
    const [given, expected] = [Buffer.from(signature), Buffer.from(this.sign(id, key))];
    if (given.length !== expected.length || !timingSafeEqual(given, expected)) return undefined;
    return (await this.find(id))?.files.find((file) => file.key === key);
  }

  /** In hex, since mail programs end a link before a last `-` or `_`. */
  private sign(id: string, key: string): string {
    return createHmac('sha256', this.store.secret)
      .update(JSON.stringify(['kept file', id, key]))
      .digest('hex')
      .slice(0, 32);
  }
}

/** Joins names to the contents that are there. */
export function namedFiles(names: KeptPayload['attachments'], contents: ReadonlyMap<string, Content>): NamedFile[] {
  return names.flatMap(({ name, key }) => {
    const content = contents.get(key);
    return content ? [{ name, key, content }] : [];
  });
}
