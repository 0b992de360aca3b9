import type { Language } from '../definition/form.ts';
import { describeProblem, say } from '../engine/messages.ts';
import type { Problem } from '../engine/model.ts';
import { commonVariables, type Templates } from './templates.ts';

/** The page in front of a protected form. It is made without the form, and so can give nothing of it away. */

export interface Gate {
  /** The key of a message. */
  title?: string;
  reason: Problem;
  /** Where the page posts to, if it asks for the password or holds entries. */
  postUrl?: string;
  asksForPassword?: boolean;
  /** The entries were typed at a personal link that has been withdrawn, and can go on to a new one. */
  asksForLink?: boolean;
  /** Why the password that was just given was not taken. */
  passwordProblem?: Problem;
  signInUrl?: string;
  /** Someone is signed in, and the link is for another account. */
  offersOtherAccount?: boolean;
  /** A post that was not let in, to be posted again. */
  entries?: [name: string, value: string][];
  lostFiles?: string[];
  /** It stands in a frame of another site, where browsers refuse our cookies. */
  leavesFrame?: boolean;
}

export function renderGatePage(gate: Gate, language: Language, mountPath: string, templates: Templates): string {
  const { messages } = language;
  return templates.page('gate.njk', {
    ...commonVariables(language, mountPath),
    ...gate,
    title: say(messages, gate.title ?? 'access_title'),
    reason: describeProblem(messages, gate.reason),
    passwordProblem: gate.passwordProblem && describeProblem(messages, gate.passwordProblem),
  });
}
