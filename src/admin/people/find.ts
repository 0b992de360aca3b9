import type { Form } from '../../definition/form.ts';
import { unpackAll } from '../../storage/outbox.ts';
import { searchable } from '../../storage/searchable.ts';
import { invitationsTo } from '../../submission/guests/invitations.ts';
import type { Services } from '../../submission/services.ts';
import { abstracterOf, selectionOf } from '../inbox/abstracts.ts';
import { readSharedOrFormer, readSubmission } from '../records.ts';
import type { Screen } from '../screen.ts';
import { type Finding, findingOf, linesOf } from './findings.ts';

/** Searches all that the store holds, of all forms in someone's scope. */

export const MOST_FOUND = 200;

const holdsAll = (words: string[], text: string): boolean => words.every((word) => text.includes(word));

async function* foundIn(form: Form, words: string[], services: Services): AsyncGenerator<Finding> {
  const { store } = services;
  const abstracter = abstracterOf(form, services);
  const selection = { ...selectionOf(form, { words }, services), isThorough: true };
  const { hashes } = await store.inbox.page(selection, { isDescending: true }, 0, MOST_FOUND + 1);
  for (const submission of await store.submissions.findAll(form, hashes))
    yield { kind: 'submission', form, read: readSubmission(submission) };
  for await (const draft of store.submissions.drafts(form)) {
    const read = readSubmission(draft);
    if (holdsAll(words, abstracter.abstractOfRead(read).words)) yield { kind: 'draft', form, read };
  }
  const read = await readSharedOrFormer(form, store);
  if (read && holdsAll(words, abstracter.abstractOfRead(read).words)) yield { kind: 'sharedRecord', form, read };
}

async function* foundAnywhere(words: string[], { services, scope }: Screen): AsyncGenerator<Finding> {
  for (const { form } of await scope.forms()) if (form) yield* foundIn(form, words, services);
  for await (const delivery of unpackAll(scope.outbox)) {
    const finding = await findingOf(delivery);
    if (holdsAll(words, searchable(linesOf(finding).join('\n')))) yield finding;
  }
  for (const formName of await scope.formsWithInvitations()) {
    for (const invitation of await invitationsTo({ name: formName }, services.store)) {
      const finding = { kind: 'invitation' as const, formName, invitation };
      if (holdsAll(words, searchable(linesOf(finding).join('\n')))) yield finding;
    }
  }
}

/** Gives one more than `MOST_FOUND` if there are too many. */
export async function findPerson(words: string[], screen: Screen): Promise<Finding[]> {
  const found: Finding[] = [];
  for await (const finding of foundAnywhere(words, screen)) if (found.push(finding) > MOST_FOUND) break;
  return found;
}
