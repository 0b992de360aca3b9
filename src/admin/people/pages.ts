import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { answerLines, asLeadIn } from '../../render/summary.ts';
import { searchable } from '../../storage/searchable.ts';
import { openArchived } from '../../submission/records/archive.ts';
import { deleteDeliveries, deleteRecords } from '../../submission/records/deletion.ts';
import { sendAsFile } from '../download.ts';
import { readHistory } from '../inbox/history.ts';
import { MOST_WORDS, wordsIn } from '../inbox/view.ts';
import type { Screen } from '../screen.ts';
import { findHoldings, MOST_FOUND } from './find.ts';
import { type HeldRecord, type Holding, holdingNamed, nameOfHolding, textsOfDelivery } from './holdings.ts';

const MOST_EXCERPTS = 4;
const BEFORE_WORD = 60;
const LONGEST_EXCERPT = 160;

const PAGE = { title: 'Find a person', section: 'people' };

function textsOfRecord({ kind, form, read }: HeldRecord, { services }: Screen): string[] {
  const { answered, leftovers } = openArchived(form, read, services);
  const options = { elements: services.elements, language: form.language };
  const entries = read.submission && kind === 'submission' ? readHistory(read.submission, form).entries : [];
  return [
    ...answered.map((item) => `${asLeadIn(item.node.display.label)} ${answerLines(item, options).join(', ')}`),
    ...leftovers.map(({ path, text }) => `${path}: ${text}`),
    ...entries.flatMap(({ remark }) => (remark ? `Note: ${remark}` : [])),
  ];
}

/** The answers in which the words were found, by which the office tells one Ann from another. */
function excerptsOf(texts: string[], words: string[]): string[] {
  const excerpts = texts.flatMap((text) => {
    const compared = searchable(text);
    const found = words.map((word) => compared.indexOf(word)).find((position) => position >= 0);
    if (found === undefined) return [];
    const start = text.length > LONGEST_EXCERPT ? Math.max(0, found - BEFORE_WORD) : 0;
    const end = start + LONGEST_EXCERPT;
    return `${start ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`;
  });
  return [...new Set(excerpts)].slice(0, MOST_EXCERPTS);
}

function rowOf(holding: Holding, words: string[], screen: Screen): object {
  const common = { name: nameOfHolding(holding), kind: holding.kind };
  if (holding.kind === 'delivery') {
    const { entry, contents } = holding;
    return {
      ...common,
      what: contents.keptUntil ? 'Files kept for a mail' : `Waiting ${entry.kind}`,
      form: screen.services.catalogue.get(entry.form)?.form?.title ?? entry.form,
      at: entry.createdAt,
      link: screen.url('outbox', entry.id),
      excerpts: excerptsOf(textsOfDelivery(contents), words),
    };
  }
  const { kind, form, read } = holding;
  const record = screen.url('record', form.name);
  return {
    ...common,
    what: { submission: `Submission ${read.reference}`, draft: `Draft ${read.reference}`, shared: 'Shared record' }[
      kind
    ],
    form: form.title,
    at: read.sentAt ?? read.record?.savedAt,
    link: { submission: `${record}?id=${read.hash}`, draft: undefined, shared: record }[kind],
    excerpts: excerptsOf(textsOfRecord(holding, screen), words),
  };
}

export async function showPeople(screen: Screen): Promise<void> {
  const search = screen.query.get('q')?.trim() ?? '';
  const words = wordsIn(search);
  if (words.length > MOST_WORDS) throw new HttpError(400, `A search takes up to ${MOST_WORDS} words.`);
  const found = words.length ? await findHoldings(words, screen.services) : [];
  screen.show('people', {
    ...PAGE,
    search,
    rows: found.slice(0, MOST_FOUND).map((holding) => rowOf(holding, words, screen)),
    hasMore: found.length > MOST_FOUND,
    hasShared: found.some(({ kind }) => kind === 'shared'),
  });
}

async function erase(holdings: Holding[], { services }: Screen): Promise<void> {
  for (const holding of holdings) {
    if (holding.kind === 'delivery') await deleteDeliveries([holding.entry.id], services);
    else if (holding.read.hash) await deleteRecords(holding.form, [holding.read.hash], services);
    // The log must not keep what was searched for.
    const [form, what] =
      holding.kind === 'delivery'
        ? [holding.entry.form, holding.entry.id]
        : [holding.form.name, holding.read.reference];
    services.log.info({ form }, `The admin erased ${what} of ${form}.`);
  }
}

export async function actOnPerson(screen: Screen, posted: PostedForm): Promise<void> {
  const [action, search = ''] = [posted.first('action'), posted.first('q')];
  if (posted.exceeded) throw new HttpError(413, 'Too many are ticked (limits.fields).');
  const ticked: Holding[] = [];
  for (const name of new Set(posted.values.get('held'))) {
    const holding = await holdingNamed(name, screen.services);
    if (holding) ticked.push(holding);
  }
  // A shared record may hold other people's answers, and the author's.
  const holdings = action === 'export' ? ticked : ticked.filter(({ kind }) => kind !== 'shared');
  const goBack = (done: string): void =>
    screen.goTo(`${screen.url('people')}?${new URLSearchParams({ q: search, done })}`);
  if (!holdings.length) return goBack(ticked.length ? 'only-shared' : 'nothing');
  if (action === 'export') {
    const [{ toArchive }, { archiveOf }] = await Promise.all([import('../export/archive.ts'), import('./archive.ts')]);
    return sendAsFile(screen, toArchive(archiveOf(holdings, screen.services)), 'personal-data.zip');
  }
  if (action !== 'erase') {
    const rows = holdings.map((holding) => rowOf(holding, wordsIn(search), screen));
    return screen.show('erase', {
      ...PAGE,
      title: 'Erase for good?',
      search,
      rows,
      hasShared: ticked.length > holdings.length,
    });
  }
  await erase(holdings, screen);
  goBack('erase');
}
