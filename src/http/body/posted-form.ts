import type { Request } from 'express';
import type { Form } from '../../definition/form.ts';
import { resolveNode } from '../../definition/references.ts';
import { parsePath } from '../../engine/paths.ts';
import { presentNameOf } from '../../submission/entries/earlier-page.ts';
import type { Services } from '../../submission/services.ts';
import { cleanFileName } from '../../submission/uploads/file-names.ts';
import { type Intake, lostFile } from '../../submission/uploads/intake.ts';
import { HttpError } from '../reply/http-error.ts';
import type { FileTaker } from './multipart.ts';
import { adoptParsed } from './parsed-elsewhere.ts';
import { PostedForm } from './posted-fields.ts';
import { readUrlencoded } from './urlencoded.ts';

async function readBody(request: Request, posted: PostedForm, takeFile: FileTaker, limit: number): Promise<void> {
  const type = request.headers['content-type']?.split(';')[0]?.trim().toLowerCase();
  if (type !== 'multipart/form-data' && type !== 'application/x-www-form-urlencoded') {
    throw new HttpError(415, 'Post multipart/form-data, application/x-www-form-urlencoded or application/json.');
  }
  if (request.readableEnded) return adoptParsed(request, posted);
  if (type !== 'multipart/form-data') return readUrlencoded(request, posted, limit);
  // A site that gets no multipart never loads multer.
  const { readMultipart } = await import('./multipart.ts');
  return readMultipart(request, posted, takeFile, limit);
}

/** With no `intake`, files are dropped and their fields say so. */
export async function readPostedForm(
  request: Request,
  form: Form,
  intake: Intake | undefined,
  services: Services,
): Promise<PostedForm> {
  const { limits } = services.settings;
  const posted = new PostedForm(limits, form);

  const takeFile: FileTaker = async (name, file, stream) => {
    // The page may be from before the field was renamed, which shows only at the end of the body.
    const node = resolveNode(form.root, parsePath(presentNameOf(name, form)) ?? []);
    if (node?.kind !== 'field' || node.readonly) return posted.noteStrayFile(name, cleanFileName(file));
    const chunks = stream.iterator({ destroyOnReturn: false });
    const takesFiles = services.elements.inputOf(node).files;
    const taken = takesFiles ? await intake?.take(node, name, file, chunks) : { code: 'error_shape' };
    if (!taken || 'code' in taken) posted.refusals.set(name, taken ?? lostFile(cleanFileName(file)));
    else posted.files.set(name, [...(posted.files.get(name) ?? []), taken]);
  };

  await readBody(request, posted, takeFile, limits.bodySize);
  return posted;
}

/** The fields of a post that is read without a form. Unless `takeFile` is given, only the names of its files are kept. */
export async function readFields(
  request: Request,
  { settings, languages }: Services,
  takeFile?: FileTaker,
): Promise<PostedForm> {
  const posted = new PostedForm(settings.limits, { language: languages.standard });
  if (request.method !== 'POST') return posted;
  const noteName: FileTaker = async (name, file) => posted.noteStrayFile(name, cleanFileName(file));
  await readBody(request, posted, takeFile ?? noteName, settings.limits.bodySize);
  return posted;
}
