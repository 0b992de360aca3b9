import { type Form, hasClosed } from '../../../definition/form.ts';
import { inAllLanguages, joinTranslations } from '../../../definition/languages/translations.ts';
import type { Stamps } from '../../../files/stamps.ts';
import type { Desk, Examination } from '../desk.ts';

/** The form that a person's preview shows: their last text that had no error, or else the published one. */

const MOST_REMEMBERED = 20;

/** Kept for speed: a check is followed by a preview of the same text. By sign-in and definition, the latest last. */
const remembered: Map<string, { text: string; stamps: Stamps; form: Form }> = new Map();

const keyOf = ({ screen, path }: Desk): string => `${screen.staff?.id} ${path}`;

/** It is open to its author at any time, and leaves nothing in their browser. */
function openedForTrial(form: Form, clock: () => string): Form {
  const open = (each: Form): Form => ({
    ...each,
    access: undefined,
    redirect: undefined,
    opens: undefined,
    closes: hasClosed(each, clock) ? undefined : each.closes,
    hasChallenge: false,
    drafts: false,
  });
  return joinTranslations(inAllLanguages(form).map(open)) as Form;
}

export function rememberForPreview(desk: Desk, text: string, { form, stamps }: Examination): Form | undefined {
  if (!form) return undefined;
  const opened = openedForTrial(form, desk.screen.services.clock);
  remembered.delete(keyOf(desk));
  remembered.set(keyOf(desk), { text, stamps, form: opened });
  for (const key of [...remembered.keys()].slice(0, -MOST_REMEMBERED)) remembered.delete(key);
  return opened;
}

export async function shownFormOf(desk: Desk): Promise<Form | undefined> {
  const copy = await desk.workingCopy();
  const text = copy?.lastGood ?? copy?.text ?? desk.publishedText;
  const known = remembered.get(keyOf(desk));
  return known?.text === text && known.stamps.current ? known.form : rememberForPreview(desk, text, desk.examine(text));
}
