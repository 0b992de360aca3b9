import { readFile, rm } from 'node:fs/promises';
import { ignoreMissing, writeDurably } from '../../files/durable.ts';
import type { Retentions } from '../store.ts';
import { Turns } from '../turns.ts';

/** One JSON file for all forms, which is there only while some form has a `retention`. */
export class FileRetentions implements Retentions {
  private readonly turns: Turns = new Turns();

  constructor(private readonly file: string) {}

  async all(): Promise<Map<string, number>> {
    const text = await readFile(this.file, 'utf8').catch(ignoreMissing);
    try {
      const entries = Object.entries<number>(JSON.parse(text ?? '{}'));
      return new Map(entries.filter(([, retention]) => Number.isFinite(retention) && retention > 0));
    } catch {
      // Nothing is deleted on the word of a damaged file, and the next change replaces it.
      return new Map();
    }
  }

  set(formName: string, retention: number | undefined): Promise<void> {
    return this.turns.take('', async () => {
      const all = await this.all();
      if (all.get(formName) === retention) return;
      if (retention === undefined) all.delete(formName);
      else all.set(formName, retention);
      await (all.size ? writeDurably(this.file, JSON.stringify(Object.fromEntries(all))) : rm(this.file));
    });
  }
}
