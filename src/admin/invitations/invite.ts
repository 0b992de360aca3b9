import type { Form } from '../../definition/form.ts';
import { LANGUAGE_PARAMETER, withQuery } from '../../render/served.ts';
import type { Store } from '../../storage/store.ts';
import {
  changingInvitations,
  INVITATION_PARAMETER,
  type Invitation,
  type Invitee,
  idOfInvitation,
  invitationsTo,
  newInvitation,
  saveInvitations,
} from '../../submission/guests/invitations.ts';
import { sendsTo, type Trace } from '../../submission/guests/traces.ts';
import { identityOf } from './list.ts';

/** An invitation with what has come of it. */
export interface InvitationState extends Invitation {
  id: string;
  sent?: Trace;
}

export const people = (count: number): string => `${count.toLocaleString('en')} ${count === 1 ? 'person' : 'people'}`;

/** `formAddress` is the form's whole address. */
export function personalLinkOf({ secret, language }: Invitation, formAddress: string): string {
  const query = { [INVITATION_PARAMETER]: secret, ...(language && { [LANGUAGE_PARAMETER]: language }) };
  return withQuery(formAddress, `${new URLSearchParams(query)}`);
}

/** By name. */
export async function statesOfInvitations(form: Form, store: Store): Promise<InvitationState[]> {
  const [invitations, sends] = [await invitationsTo(form, store), await sendsTo(form, store)];
  const { compare } = new Intl.Collator('en', { numeric: true });
  return invitations
    .map((invitation) => ({
      ...invitation,
      id: idOfInvitation(invitation),
      sent: sends.get(idOfInvitation(invitation)),
    }))
    .sort((a, b) => compare(a.name ?? a.email ?? '', b.name ?? b.email ?? '') || compare(a.id, b.id));
}

/** Gives an invitation for each. Whoever has one keeps its link, so a list can be corrected or added to and used again. */
export function invite(
  form: Form,
  invitees: Invitee[],
  store: Store,
): Promise<{ invitations: Invitation[]; added: number }> {
  return changingInvitations(form, store, async () => {
    const known = new Map((await invitationsTo(form, store)).map((invitation) => [identityOf(invitation), invitation]));
    const [changed, invitations]: [Invitation[], Invitation[]] = [[], []];
    for (const invitee of invitees) {
      const earlier = known.get(identityOf(invitee));
      const invitation = earlier ? { ...earlier, ...invitee } : newInvitation(invitee);
      if (JSON.stringify(invitation) !== JSON.stringify(earlier)) changed.push(invitation);
      invitations.push(invitation);
    }
    await saveInvitations(form, changed, store);
    return { invitations, added: invitees.filter((invitee) => !known.has(identityOf(invitee))).length };
  });
}

/** For the activity log. */
export const EXPORTING_ACTIVITY = 'exported the personal links';

export const invitingActivity = (added: number, mailed: number): string =>
  `invited ${people(added)}${mailed ? `, and mailed ${mailed} of the personal links` : ''}`;

export function describeInviting(added: number, listed: number): string {
  const known = listed - added;
  const kept = known ? ` ${people(known)} had a link already, which stays the same.` : '';
  return `${added ? `${people(added)} got a new link.` : 'Nobody is new.'}${kept}`;
}
