import { dirname, join } from 'node:path';
import { writeDurably } from '../files/durable.ts';
import type { Deliver } from './channel.ts';

export interface ExportPayload {
  /** Below the export folder. */
  target: string;
  uploads: string[];
}

export function exportDelivery(folder: string): Deliver {
  return async ({ payload, file }) => {
    const { target, uploads } = payload as ExportPayload;
    const path = join(folder, target);
    for (const key of uploads) await writeDurably(join(dirname(path), 'uploads', key), (await file(key)).open());
    await writeDurably(path, (await file('file')).open());
  };
}
