import { say } from '../../engine/messages.ts';
import type { Raw } from '../../engine/model.ts';
import { toAttachment } from '../../engine/names.ts';
import { optional } from '../common.ts';
import { defineElement, type Family, type Input, scalarText } from '../element.ts';
import { pixels } from '../options.ts';
import { typedText } from '../text/value.ts';
import { storedPath, ticketOf } from '../upload/attachment.ts';
import signatureValue, { type Signature } from './value.ts';

const LARGEST_PICTURE: number = 5 * 1024 ** 2;

/** A signature is a name or one drawing, never both. A data URL in place of the name is a drawing. */
function normalise(raw: Raw): Raw {
  const typed = typedText(raw);
  if (/^data:[\w/+.-]*[;,]/.test(typed)) return { values: [], files: [toAttachment({ content: typed })] };
  return typed ? { values: [typed] } : { values: [], files: raw.files?.slice(-1) };
}

const signatureInput: Input<unknown> = {
  load(stored) {
    if (Array.isArray(stored)) return stored.length ? undefined : { values: [] };
    const typed = scalarText(typeof stored === 'object' ? ((stored as { typed?: unknown }).typed ?? null) : stored);
    return typed === undefined ? { values: [], files: [toAttachment(stored)] } : normalise({ values: [typed] });
  },
  store({ reading }) {
    const signature = reading.value as Signature;
    return 'typed' in signature ? signature : { path: storedPath(signature), points: signature.points ?? [] };
  },
  annotate([name], { raw }, { messages }) {
    return [
      name ? say(messages, 'signature_typed', { name }) : raw.files?.at(-1)?.file || say(messages, 'signature_drawn'),
    ];
  },
  view({ raw }) {
    const drawing = raw.files?.at(-1);
    return { drawing: drawing && { ...drawing, token: ticketOf(drawing) } };
  },
  act: () => ({ raw: { values: [] } }),
  files: { normalise, capacity: () => LARGEST_PICTURE, pictures: true },
};

export const signatureFamily: Family = {
  name: 'signature',
  value: signatureValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  types: [
    defineElement({
      name: 'signature',
      description: 'A drawn signature, or a typed name.',
      template: 'signature',
      whenMissing: 'error_required_signature',
      options: {
        width: optional(pixels, 'The width of the pad in pixels; 600 unless given. It shrinks to fit the screen.'),
        height: optional(pixels, 'The height of the pad in pixels; 220 unless given.'),
      },
      compile: ({ width = 600, height = 220 }) => ({ derived: { width, height } }),
      input: signatureInput,
    }),
  ],
};
