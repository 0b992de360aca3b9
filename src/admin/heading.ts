import type { Form } from '../definition/form.ts';
import { storageModeOf } from '../definition/storage-modes.ts';
import { type InboxView, queryWith } from './inbox/view.ts';

/** What `admin/form.njk` needs. Its links and exports keep to the view. */
export const headingOf = ({ name, title, storage, access }: Form, view: InboxView): object => ({
  title,
  subject: { name, title, storage, mode: storageModeOf({ storage }), takesInvitations: access?.kind === 'invitation' },
  section: 'forms',
  view: {
    query: queryWith(view),
    entries: [...view.query],
    with: (changes: Record<string, string>): string => queryWith(view, changes),
  },
});
