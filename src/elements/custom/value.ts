import { literal } from '../../engine/messages.ts';
import type { Reading, ValueType } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { typedText } from '../text/value.ts';

export type CustomOptions = Readonly<Record<string, unknown>>;

export interface CustomCode {
  parse?(text: string, options: CustomOptions): string | number | undefined;
  validate?(value: string | number, options: CustomOptions): string | undefined;
}

/** Reads answers with a plugin's own functions. The rules of such a field are its options. */
export const customValue = ({ parse, validate }: CustomCode): ValueType<CustomOptions, string | number> => ({
  read(raw, options): Reading<string | number> {
    const text = typedText(raw);
    if (!text) return {};
    const simple = simplified(text);
    const value = parse ? (parse(text, options) ?? (simple === text ? undefined : parse(simple, options))) : text;
    if (typeof value !== 'string' && !Number.isFinite(value)) return { value: text, problem: { code: 'error_match' } };
    const message = validate?.(value as string | number, options);
    return { value, operand: value, problem: message ? literal(message) : undefined };
  },
});
