import type { PostedForm } from '../http/body/posted-fields.ts';
import { showActivity } from './activity.ts';
import { sendExport, sendFormsFile } from './download.ts';
import { showSubmissions } from './inbox/list.ts';
import { saveStatusAndRemark, showSubmission } from './inbox/record.ts';
import { actOnSeveral, deleteSubmissions } from './inbox/several.ts';
import { discardEntry, retryDelivery, showEntry, showOutbox } from './outbox.ts';
import { showForms } from './overview.ts';
import { actOnPerson, showPeople } from './people/pages.ts';
import { savePluginSettings, showPluginSettings, showPlugins } from './plugins.ts';
import type { Screen } from './screen.ts';
import { sendQrCode } from './sharing.ts';
import { showSignIn, signIn, signOut } from './sign-in.ts';
import { showSummary } from './summary/index.ts';

/** All admin pages, and who may have each. */

export interface AdminRoute {
  method: 'get' | 'post';
  /** `*name` is a form. */
  path: string;
  /** `staff` is anyone who is signed in, and `author` anyone who may use the editor. Both get only what is in their scope. */
  isFor: 'anyone' | 'staff' | 'author' | 'admin';
  answer(screen: Screen, posted: PostedForm): Promise<void> | void;
  /** Set where a post may bring a file: the limit for its size. */
  takesFile?: 'definitionSize' | 'uploadSize';
  /**
   * It is a form's own page, in a frame of the editor. It reads its posts itself. They change nothing, and so need no CSRF
   * value, which an author's style sheet could read off the page.
   */
  isPreview?: boolean;
}

const showStart = (screen: Screen): Promise<void> | void =>
  screen.staff ? showForms(screen) : showSignIn(screen, {}, 200);

/** A site with no invitations never loads their code. */
const ofInvitations =
  (page: keyof typeof import('./invitations/pages.ts')): AdminRoute['answer'] =>
  async (screen, posted) =>
    (await import('./invitations/pages.ts'))[page](screen, posted);

/** Nor does a site without the editor load that. */
const ofEditor =
  (page: keyof typeof import('./editor/pages.ts')): AdminRoute['answer'] =>
  async (screen, posted) =>
    (await import('./editor/pages.ts'))[page](screen, posted);

export const ADMIN_ROUTES: readonly AdminRoute[] = [
  { method: 'get', path: '/', isFor: 'anyone', answer: showStart },
  { method: 'get', path: '/sign-in', isFor: 'anyone', answer: (screen) => screen.goTo(screen.url()) },
  { method: 'post', path: '/sign-in', isFor: 'anyone', answer: signIn },
  { method: 'post', path: '/sign-out', isFor: 'staff', answer: signOut },
  { method: 'get', path: '/plugins', isFor: 'admin', answer: showPlugins },
  { method: 'get', path: '/plugins/:name', isFor: 'admin', answer: showPluginSettings },
  { method: 'post', path: '/plugins/:name', isFor: 'admin', answer: savePluginSettings },
  { method: 'get', path: '/activity', isFor: 'admin', answer: showActivity },
  { method: 'get', path: '/outbox', isFor: 'staff', answer: showOutbox },
  { method: 'post', path: '/outbox', isFor: 'staff', answer: retryDelivery },
  { method: 'get', path: '/outbox/:id', isFor: 'staff', answer: showEntry },
  { method: 'post', path: '/outbox/:id/discard', isFor: 'staff', answer: discardEntry },
  { method: 'get', path: '/people', isFor: 'staff', answer: showPeople },
  { method: 'post', path: '/people', isFor: 'staff', answer: actOnPerson },
  { method: 'get', path: '/submissions/*name', isFor: 'staff', answer: showSubmissions },
  { method: 'post', path: '/submissions/*name', isFor: 'staff', answer: actOnSeveral },
  { method: 'get', path: '/record/*name', isFor: 'staff', answer: showSubmission },
  { method: 'post', path: '/record/*name', isFor: 'staff', answer: saveStatusAndRemark },
  { method: 'post', path: '/delete/*name', isFor: 'staff', answer: deleteSubmissions },
  { method: 'get', path: '/qr/*name', isFor: 'staff', answer: sendQrCode },
  { method: 'get', path: '/summary/*name', isFor: 'staff', answer: showSummary },
  { method: 'get', path: '/export/*name', isFor: 'staff', answer: sendExport },
  { method: 'get', path: '/download/*name', isFor: 'staff', answer: sendFormsFile },
  { method: 'get', path: '/invitations/*name', isFor: 'staff', answer: ofInvitations('showInvitations') },
  {
    method: 'post',
    path: '/invitations/*name',
    isFor: 'admin',
    answer: ofInvitations('actOnInvitations'),
    takesFile: 'definitionSize',
  },
  { method: 'get', path: '/links/*name', isFor: 'admin', answer: ofInvitations('sendLinks') },
  { method: 'get', path: '/new', isFor: 'author', answer: ofEditor('showNewForm') },
  { method: 'post', path: '/new', isFor: 'author', answer: ofEditor('beginForm') },
  { method: 'get', path: '/edit/*name', isFor: 'author', answer: ofEditor('showEditor') },
  { method: 'post', path: '/edit/*name', isFor: 'author', answer: ofEditor('actOnText') },
  { method: 'post', path: '/check/*name', isFor: 'author', answer: ofEditor('sendVerdict') },
  { method: 'get', path: '/preview/*name', isFor: 'author', answer: ofEditor('showPreview'), isPreview: true },
  { method: 'post', path: '/preview/*name', isFor: 'author', answer: ofEditor('showPreview'), isPreview: true },
  { method: 'get', path: '/versions/*name', isFor: 'author', answer: ofEditor('showPublications') },
  { method: 'get', path: '/files/*name', isFor: 'author', answer: ofEditor('showFiles') },
  { method: 'post', path: '/files/*name', isFor: 'author', answer: ofEditor('actOnFiles'), takesFile: 'uploadSize' },
];
