import type { Request } from 'express';
import type { Language } from '../../definition/form.ts';
import { describeProblem } from '../../engine/messages.ts';
import { isMap } from '../../files/yaml.ts';
import type { Limits } from '../../site/settings.ts';
import { HttpError } from '../reply/http-error.ts';
import { charsetLabelOf, readBytes, tooLarge, tooMany } from './bytes.ts';
import { charsetNamed, UNDECLARED } from './charset.ts';

export interface PostedJson {
  mode: 'save' | 'send';
  data: Record<string, unknown>;
  /** As the JSON text that a page would post. */
  proof: string;
}

/** Measured on the text, since parsing a few megabytes of brackets would already fill the memory. */
function measure(text: string): { values: number; depth: number } {
  let [commas, containers, depth, deepest] = [0, 0, 0, 0];
  for (let at = 0, inString = false; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === ',') commas++;
    else if (character === ']' || character === '}') depth--;
    else if (character === '[' || character === '{') {
      containers++;
      deepest = Math.max(deepest, ++depth);
    }
  }
  return { values: Math.max(commas, containers / 4), depth: deepest };
}

async function readJson(request: Request, limits: Limits, { messages, locale }: Language): Promise<unknown> {
  if (request.readableEnded) return request.body;
  const charset = charsetNamed(charsetLabelOf(request)) ?? UNDECLARED;
  const { bytes, isWhole } = await readBytes(request, limits.bodySize);
  if (!isWhole) throw new HttpError(413, describeProblem(messages, tooLarge(limits, locale)));
  const text = charset.decode(bytes).replace(/^\ufeff/, '');
  const { values, depth } = measure(text);
  // A clone takes two levels, and a signature's points a few more.
  if (depth > 2 * limits.definitionDepth + 10)
    throw new HttpError(400, 'The JSON is nested more deeply than any form (limits.definitionDepth).');
  if (values > limits.fields) throw new HttpError(413, describeProblem(messages, tooMany(limits)));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new HttpError(400, `The body is not valid JSON: ${(error as Error).message}`);
  }
}

export async function readPostedJson(request: Request, limits: Limits, language: Language): Promise<PostedJson> {
  const { mode, data, proof = '' } = Object(await readJson(request, limits, language)) as Record<string, unknown>;
  if (mode !== 'save' && mode !== 'send') throw new HttpError(400, '`mode` must be "save" or "send".');
  if (!isMap(data)) throw new HttpError(400, '`data` must be an object that nests like values.yaml.');
  return { mode, data, proof: JSON.stringify(proof) };
}

export const wantsJson = (request: Request): boolean =>
  /^application\/(.+\+)?json\b/i.test(request.headers['content-type'] ?? '');
