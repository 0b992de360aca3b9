import { randomBytes } from 'node:crypto';
import { readOne } from '../../storage/shelves.ts';
import type { FormFolder, Store } from '../../storage/store.ts';
import { hashOfSecret } from '../records/private-link.ts';
import type { Guest } from './guest.ts';
import { removeTrace } from './traces.ts';

/** The stored invitations of a form. Each is kept under the hash of its link's secret. */

export const INVITATION_PARAMETER = '_invitation';

/** A row of the list of people. */
export interface Invitee {
  name?: string;
  email?: string;
  /** The code of one of the form's languages. */
  language?: string;
  answers: NonNullable<Guest['answers']>;
}

export interface Invitation extends Invitee {
  /** It is kept, since a reminder has the same link. */
  secret: string;
  invitedAt: number;
  /** When each of its mails was put into the outbox. */
  mailedAt: number[];
}

const shelfOf = ({ name }: Pick<FormFolder, 'name'>): string => `invitations/${name}`;

export const idOfInvitation = ({ secret }: Pick<Invitation, 'secret'>): string => hashOfSecret(secret);

/** The ids of its mails begin with this. */
export const mailIdOfInvitation = (id: string): string => id.slice(0, 20);

export const INVITATION_SLOT = 'invitation';

export const isInvitationMail = ({ id }: { id: string }): boolean => id.endsWith(`-${INVITATION_SLOT}`);

/** The secret has no sign that a mail program could take for the end of the link. */
export const newInvitation = (invitee: Invitee): Invitation => ({
  ...invitee,
  secret: randomBytes(16).toString('hex'),
  invitedAt: Date.now(),
  mailedAt: [],
});

export const findInvitation = (form: FormFolder, id: string, { shelves }: Store): Promise<Invitation | undefined> =>
  readOne(shelves, shelfOf(form), id);

export const invitationsTo = async (form: Pick<FormFolder, 'name'>, { shelves }: Store): Promise<Invitation[]> => [
  ...(await shelves.read<Invitation>(shelfOf(form))).values(),
];

export const formsWithInvitations = async ({ shelves }: Store): Promise<string[]> =>
  (await shelves.names()).flatMap((shelf) => /^invitations\/(.+)/s.exec(shelf)?.[1] ?? []);

export const saveInvitations = (form: FormFolder, invitations: Invitation[], { shelves }: Store): Promise<void> =>
  shelves.put(invitations.map((value) => ({ shelf: shelfOf(form), key: idOfInvitation(value), value })));

/** Changes to a form's invitations take turns, so that a reminder cannot bring a withdrawn one back. */
export const changingInvitations = <T>(form: FormFolder, store: Store, work: () => Promise<T>): Promise<T> =>
  store.exclusive(`_invitations ${form.name}`, work);

export async function removeInvitation(form: FormFolder, id: string, store: Store): Promise<void> {
  // The invitation goes first, or its link could send again for a moment.
  await changingInvitations(form, store, () => store.shelves.remove(shelfOf(form), [id]));
  for (const stage of ['sent', 'drafts'] as const) await removeTrace(stage, form, id, store);
}

export function guestOf(invitation: Invitation): Guest {
  const { name, email, answers } = invitation;
  return { sender: { via: 'invitation', id: idOfInvitation(invitation), name, email }, answers };
}
