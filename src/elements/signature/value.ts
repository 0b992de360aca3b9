import type { Attachment, Reading, ValueType } from '../../engine/model.ts';
import { typedText } from '../text/value.ts';

export type Signature = Attachment | { typed: string };

const signatureValue: ValueType<unknown, Signature> = {
  read(raw): Reading<Signature> {
    // A typed name wins, since without scripts typing is the only way to replace a drawing.
    const typed = typedText(raw);
    if (typed) return { value: { typed }, operand: typed };
    const drawing = raw.files?.at(-1);
    return drawing ? { value: drawing, operand: true } : {};
  },
  lines: (value) => ('typed' in value ? [value.typed] : []),
};

export default signatureValue;
