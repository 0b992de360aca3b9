import { createHmac, randomBytes } from 'node:crypto';
import type { Form } from '../definition/form.ts';
import { settle } from '../elements/settle.ts';
import type { Item } from '../engine/item.ts';
import type { Problem } from '../engine/model.ts';
import { parsePath } from '../engine/paths.ts';
import { itemAt, itemsWithProblems } from '../engine/tree.ts';
import type { Focus } from '../render/items.ts';
import type { Content, Receipt } from '../storage/store.ts';
import { formatValues, UnreadableRecord } from '../storage/values-file.ts';
import { applyAction } from './actions.ts';
import { identifyStored, resolveFiles, takeInline, withFiles } from './attachments.ts';
import { deliveriesFor } from './deliveries.ts';
import { baseOf, parseBase } from './fingerprint.ts';
import type { Intake } from './intake.ts';
import { adopt, type Merged, merge } from './merge.ts';
import { type Entries, readEntries, stopsSave } from './posted.ts';
import { type Opened, openRecord, runPatterns } from './record.ts';
import { contextFor, type Services } from './services.ts';
import { toStored } from './stored.ts';

export interface Request {
  form: Form;
  /** `save`, `send`, or a `PAGE_ACTION`. */
  action: string;
  entries: Entries;
  /** Without one, no file is taken. */
  intake?: Intake;
  /** Tells a repeat from a new request. A page's token may be used again with other answers; a program's key may not. */
  repeat?: { key: string; strict: boolean };
  /** The answers that the page began with. */
  base?: string;
  /** After a conflict, the places that are to take the stored answer: the path in the page, and in the record. */
  yields?: [mine: string, theirs: string][];
  /** A reason, found earlier, not to carry the request out. */
  obstacle?: Problem;
}

export interface Outcome {
  /** `shown`: nothing was asked but a new page. `failed`: the fault is ours. */
  status: 'saved' | 'sent' | 'shown' | 'refused' | 'conflict' | 'failed';
  root: Item;
  base?: string;
  reason?: Problem;
  merged?: Merged;
  focus?: Focus;
}

function sign({ store }: Services, ...parts: string[]): string {
  return createHmac('sha256', store.secret).update(JSON.stringify(parts)).digest('hex').slice(0, 32);
}

function receiptFor({ form, action, repeat }: Request, root: Item, services: Services): Receipt | undefined {
  if (!repeat) return undefined;
  const digest = sign(services, action, baseOf(root));
  return { digest, key: sign(services, form.name, repeat.key, repeat.strict ? '' : digest) };
}

/** The stored record. If the store is out of reach, an empty one, so that the person's entries can still be shown. */
async function openCurrent(form: Form, services: Services): Promise<{ opened: Opened; fault?: unknown }> {
  try {
    return { opened: await openRecord(form, await services.store.load(form), services) };
  } catch (fault) {
    return { opened: await openRecord(form, undefined, services), fault };
  }
}

async function readAnswers({ form, entries, intake }: Request, opened: Opened, services: Services): Promise<Item> {
  const root = readEntries(
    entries,
    opened.record?.data,
    opened.loading,
    contextFor(form, services),
    services.settings.limits,
  );
  const holders = withFiles(root);
  await identifyStored(
    holders.filter((item) => item.node.readonly),
    opened.record,
    services.elements,
  );
  await takeInline(
    holders.filter((item) => !item.node.readonly),
    intake,
  );
  runPatterns(root);
  return root;
}

function joinWithStored({ form, base, yields = [] }: Request, root: Item, opened: Opened): Merged | undefined {
  if (form.storage !== 'shared' || base === undefined) return undefined;
  for (const [myPath, theirPath] of yields) {
    const [mine, theirs] = [itemAt(root, parsePath(myPath)), itemAt(opened.root, parsePath(theirPath))];
    if (mine && mine.node === theirs?.node && !mine.node.readonly) adopt(mine, theirs);
  }
  root.forget();
  return merge(root, opened.root, parseBase(base));
}

async function commit(
  request: Request,
  root: Item,
  opened: Opened,
  contents: Map<string, Content>,
  receipt: Receipt | undefined,
  services: Services,
): Promise<void> {
  const { form, action } = request;
  const text = formatValues((toStored(root, opened.loading) ?? {}) as Record<string, unknown>);
  const keys = new Set(
    withFiles(root).flatMap((item) => (item.visible ? (item.raw.files ?? []) : []).map(({ key }) => key)),
  );
  const files = new Map([...contents].filter(([key]) => keys.has(key)));
  const id = receipt?.key.slice(0, 20) ?? randomBytes(10).toString('hex');
  await services.store.commit({
    form,
    id,
    record: form.storage === 'none' ? undefined : { text, files },
    deliveries: action === 'send' ? deliveriesFor({ id, form, root, text, files }, services) : [],
    receipt,
  });
  services.wakeWorker();
}

async function carryOut(request: Request, root: Item, opened: Opened, services: Services): Promise<Outcome> {
  const { form, action, intake, repeat } = request;
  const { store } = services;
  const done = action === 'send' ? 'sent' : 'saved';
  // Saving the same page twice does no harm, and must work again after a later Save.
  const receipt = action === 'send' || repeat?.strict ? receiptFor(request, root, services) : undefined;
  const earlier = receipt && (await store.receipt(receipt.key));
  const release = (keys: Iterable<string>): Promise<void> => store.unstage(form, keys).catch(() => undefined);
  if (earlier) {
    await release(intake?.keys ?? []);
    return earlier.digest === receipt.digest
      ? { status: done, root }
      : { status: 'refused', root, reason: { code: 'key_reused' } };
  }

  const merged = joinWithStored(request, root, opened);
  const base = merged && baseOf(opened.root);
  const contents = await resolveFiles(root, form, opened.files, services);
  runPatterns(root);
  if (intake?.fault) throw intake.fault;
  if (request.obstacle) return { status: 'refused', root, base, merged, reason: request.obstacle };
  if (merged?.conflicts.length || merged?.displaced.length) return { status: 'conflict', root, base, merged };
  if (action !== 'save' && action !== 'send') {
    const focus = applyAction(root, action, services.elements);
    root.forget();
    settle(root, services.elements);
    return { status: 'shown', root, base, focus };
  }
  const problems = itemsWithProblems(root).map((item) => item.problem as Problem);
  if (action === 'send' ? problems.length : problems.some(stopsSave)) return { status: 'refused', root, base };

  await commit(request, root, opened, contents, receipt, services);
  await release(contents.keys());
  return { status: done, root, base: merged && baseOf(root) };
}

/** Save, Send, and the buttons that only ask for a changed page. Whatever happens, the outcome has the person's entries. */
export function submit(request: Request, services: Services): Promise<Outcome> {
  const { form, repeat } = request;
  const attempt = async (): Promise<Outcome> => {
    const { opened, fault } = await openCurrent(form, services);
    const root = await readAnswers(request, opened, services);
    try {
      if (fault) throw fault;
      return await carryOut(request, root, opened, services);
    } catch (error) {
      const cause = error instanceof Error ? error.message : `${error}`;
      services.log.error(
        { form: form.name },
        error instanceof UnreadableRecord ? cause : `Nothing could be stored for ${form.name}: ${cause}`,
      );
      return { status: 'failed', root, reason: { code: 'send_failed' } };
    }
  };
  const turn = form.storage === 'shared' ? form.name : repeat && `${form.name}\n${repeat.key}`;
  return turn ? services.store.exclusive(turn, attempt) : attempt();
}
