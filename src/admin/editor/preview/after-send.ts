import type { Form } from '../../../definition/form.ts';
import { storageModeOf } from '../../../definition/storage-modes.ts';
import type { MailPayload } from '../../../delivery/mail/payload.ts';
import type { Item } from '../../../engine/item.ts';
import { itemsWithProblems } from '../../../engine/tree.ts';
import { onwardUrlOf } from '../../../http/form/onward.ts';
import { successTexts } from '../../../http/form/success.ts';
import type { Visit } from '../../../http/form/visit.ts';
import { HttpError } from '../../../http/reply/http-error.ts';
import { sendPage } from '../../../http/reply/send.ts';
import { type PdfContent, pdfContentOf } from '../../../pdf/content.ts';
import { formVariables, renderPage } from '../../../render/served.ts';
import { summarise } from '../../../render/summary.ts';
import { withAnswers } from '../../../render/with-answers.ts';
import type { Change, Content } from '../../../storage/store.ts';
import type { Post } from '../../../submission/post.ts';
import type { Services } from '../../../submission/services.ts';
import { commit } from '../../../submission/steps/commit.ts';
import { merge } from '../../../submission/steps/merge.ts';
import { read } from '../../../submission/steps/read.ts';
import { recogniseRepeat } from '../../../submission/steps/recognise-repeat.ts';
import { trialStore } from './trial-store.ts';

/** What a Send of the test answers would make: the thank-you, the mails and the PDF. */

/** What says how to show the page, and so is not carried on with the answers. */
const NOT_CARRIED = /^_(action|enter|view|show|problems|reviewed)$/;

interface TrialSend {
  root: Item;
  reference?: string;
  mails: MailPayload[];
  files: Map<string, Content>;
}

/** It leaves the step of validation out, so that an author need not answer every question to see a mail. */
async function sendForTrial(asked: Post, services: Services): Promise<TrialSend> {
  let change: Change | undefined;
  const trial = {
    ...services,
    store: trialStore(services.store.secret, (made) => {
      change = made;
    }),
  };
  // Exporting is no part of what is shown, and fails where its file is missing.
  const post = { ...asked, action: 'send', form: { ...asked.form, export: undefined } };
  const entered = await read(post, trial);
  const merged = await merge(post, entered, trial);
  const { root, reference } = await commit(post, merged, (await recogniseRepeat(post, entered, trial)).identity, trial);
  const mails =
    change?.deliveries.filter(({ kind }) => kind === 'mail').map(({ payload }) => payload as MailPayload) ?? [];
  return { root, reference, mails, files: merged.contents };
}

function pdfOfAnswers(form: Form, { root, reference }: TrialSend, { elements }: Services): PdfContent {
  const contents = summarise(root, { elements, language: form.language, withPassages: true });
  const shownReference = storageModeOf(form).hasPrivateLinks ? reference : undefined;
  return pdfContentOf(form, { contents, reference: shownReference, moment: Date.now(), isSent: true });
}

async function sendTrialPdf(
  { response }: Visit,
  content: PdfContent,
  { files }: TrialSend,
  services: Services,
): Promise<void> {
  const { makePdf } = await import('../../../pdf/make.ts');
  const { name, bytes } = await makePdf(content, async (key) => files.get(key), services).catch(
    ({ message }: Error) => {
      throw new HttpError(422, `The PDF could not be made: ${message}`);
    },
  );
  response.attachment(name).send(bytes);
}

/** `view` is `sent` for the page, `pdf` for the PDF of the answers, or `pdf:1` for that of the second mail. */
export async function showAfterSend(visit: Visit, post: Post, view: string, services: Services): Promise<void> {
  const { form, mountPath, response } = visit;
  const sent = await sendForTrial(post, services);
  const { root, reference, mails } = sent;
  if (view.startsWith('pdf'))
    return sendTrialPdf(
      visit,
      mails[Number(view.split(':')[1])]?.pdf ?? pdfOfAnswers(form, sent, services),
      sent,
      services,
    );
  const posted = 'values' in post.entries ? [...post.entries.values] : [];
  const variables = {
    ...formVariables(visit),
    title: 'After Send',
    mails,
    parts: withAnswers(form.success, successTexts(form, root, reference)),
    onwardUrl: form.successUrl && onwardUrlOf(form, { root, reference, mountPath }, services.elements),
    problemCount: itemsWithProblems(root).length,
    mode: storageModeOf(form),
    hasMails: form.mails.length > 0,
    lacksConfirmation: form.confirmation && !mails.some(({ isConfirmation }) => isConfirmation),
    webhookHost: form.webhook && new URL(form.webhook.url).host,
    exported: form.export,
    carried: posted
      .filter(([name]) => !NOT_CARRIED.test(name))
      .flatMap(([name, values]) => values.map((value) => ({ name, value }))),
  };
  sendPage(response, 200, renderPage('admin/editor/after-send.njk', form, variables, services));
}
