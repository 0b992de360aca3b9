import type { PostedForm } from '../../http/body/posted-fields.ts';
import { HttpError } from '../../http/reply/http-error.ts';
import { answerLines, asLeadIn } from '../../render/summary.ts';
import { searchable } from '../../storage/searchable.ts';
import { describeSender } from '../../storage/sender.ts';
import { idOfInvitation } from '../../submission/guests/invitations.ts';
import { openArchived } from '../../submission/records/archive.ts';
import { folderNamed } from '../../submission/records/as-sent.ts';
import { deleteDeliveries, deleteInvitation, deleteRecords } from '../../submission/records/deletion.ts';
import { readHistory } from '../../submission/records/history.ts';
import { sendAsFile } from '../download.ts';
import { MOST_WORDS, searchWordsIn } from '../inbox/view.ts';
import type { Screen } from '../screen.ts';
import { findPerson, MOST_FOUND } from './find.ts';
import { everyStateOf, type Finding, type FoundAnswers, findingNamed, linesOf, nameOfFinding } from './findings.ts';
import { isSurelyAbout } from './ticking.ts';

const MOST_EXCERPTS = 4;
const BEFORE_WORD = 60;
const LONGEST_EXCERPT = 160;

const PAGE = { title: 'Find a person', section: 'people' };

function textsOfRecord({ kind, form, read }: FoundAnswers, { services }: Screen): string[] {
  const { answered, leftovers } = openArchived(form, read, services);
  const options = { elements: services.elements, language: form.language };
  const entries = read.submission && kind === 'submission' ? readHistory(read.submission, form).entries : [];
  return [
    ...(read.record?.sender ? [`Sender: ${describeSender(read.record.sender)}`] : []),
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

function describeFinding(finding: Finding, screen: Screen): object {
  if (finding.kind === 'delivery') {
    const { entry, contents } = finding;
    return {
      what: contents.keptUntil ? 'Files kept for a mail' : `Waiting ${entry.kind}`,
      form: screen.services.catalogue.get(entry.form)?.form?.title ?? entry.form,
      at: entry.createdAt,
      link: screen.url('outbox', entry.id),
    };
  }
  if (finding.kind === 'invitation') {
    const { formName, invitation } = finding;
    return {
      what: 'Invitation',
      form: screen.services.catalogue.get(formName)?.form?.title ?? formName,
      at: invitation.invitedAt,
    };
  }
  const { kind, form, read } = finding;
  const common = { form: form.title, at: read.sentAt ?? read.record?.savedAt, isUnreadable: Boolean(read.fault) };
  const record = screen.url('record', form.name);
  if (kind === 'draft') return { ...common, what: `Draft ${read.reference}` };
  if (kind === 'submission')
    return { ...common, what: `Submission ${read.reference}`, link: `${record}?id=${read.hash}` };
  return { ...common, what: 'Shared record', link: record };
}

function rowOf(finding: Finding, search: string, screen: Screen): object {
  const texts =
    finding.kind === 'delivery' || finding.kind === 'invitation'
      ? linesOf(finding)
      : everyStateOf(finding).flatMap((state) => textsOfRecord(state, screen));
  const isSure = isSurelyAbout(search, finding, screen.services);
  return {
    ...describeFinding(finding, screen),
    name: nameOfFinding(finding),
    excerpts: excerptsOf(texts, searchWordsIn(search)),
    isSure,
    isTicked: isSure && finding.kind !== 'sharedRecord',
  };
}

export async function showPeople(screen: Screen): Promise<void> {
  const search = screen.query.get('q')?.trim() ?? '';
  const words = searchWordsIn(search);
  if (words.length > MOST_WORDS) throw new HttpError(400, `A search takes up to ${MOST_WORDS} words.`);
  const found = words.length ? await findPerson(words, screen) : [];
  screen.show('people', {
    ...PAGE,
    search,
    rows: found.slice(0, MOST_FOUND).map((finding) => rowOf(finding, search, screen)),
    hasMore: found.length > MOST_FOUND,
    hasShared: found.some(({ kind }) => kind === 'sharedRecord'),
  });
}

/** For the activity log, which must not keep what was searched for. */
function namesInLog(finding: Finding): [what: string, form: string] {
  if (finding.kind === 'delivery') return [finding.entry.id, finding.entry.form];
  if (finding.kind === 'invitation') return ['an invitation', finding.formName];
  return [finding.read.reference ?? 'the shared record', finding.form.name];
}

async function noteFindings(verb: string, findings: Finding[], screen: Screen): Promise<void> {
  for (const [what, form] of findings.map(namesInLog)) await screen.noteActivity(`${verb} ${what}`, form);
}

async function erase(findings: Finding[], screen: Screen): Promise<void> {
  const { services } = screen;
  for (const finding of findings) {
    if (finding.kind === 'delivery') await deleteDeliveries([finding.entry.id], services);
    else if (finding.kind === 'invitation')
      await deleteInvitation(folderNamed(finding.formName, services), idOfInvitation(finding.invitation), services);
    else if (finding.read.hash) await deleteRecords(finding.form, [finding.read.hash], services);
    await noteFindings('erased', [finding], screen);
  }
}

export async function actOnPerson(screen: Screen, posted: PostedForm): Promise<void> {
  const [action, search = ''] = [posted.first('action'), posted.first('q')];
  if (posted.exceeded) throw new HttpError(413, 'Too many are ticked (limits.fields).');
  const ticked: Finding[] = [];
  for (const name of new Set(posted.values.get('held'))) {
    const finding = await findingNamed(name, screen);
    if (finding) ticked.push(finding);
  }
  // A shared record may hold other people's answers, and the author's.
  const findings = action === 'export' ? ticked : ticked.filter(({ kind }) => kind !== 'sharedRecord');
  const goBack = (done: string): void =>
    screen.goTo(`${screen.url('people')}?${new URLSearchParams({ q: search, done })}`);
  if (!findings.length) return goBack(ticked.length ? 'only-shared' : 'nothing');
  if (action === 'export') {
    const [{ toArchive }, { archiveOf }] = await Promise.all([import('../export/archive.ts'), import('./archive.ts')]);
    await noteFindings('exported', findings, screen);
    return sendAsFile(screen, toArchive(archiveOf(findings, screen.services)), 'personal-data.zip');
  }
  if (action !== 'erase') {
    const rows = findings.map((finding) => rowOf(finding, search, screen));
    return screen.show('erase', {
      ...PAGE,
      title: 'Erase for good?',
      search,
      rows,
      hasShared: ticked.length > findings.length,
    });
  }
  await erase(findings, screen);
  goBack('erase');
}
