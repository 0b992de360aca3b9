import type { Field, Locale } from '../../engine/model.ts';
import { simplified } from '../../engine/text.ts';
import { initialText, loadTyped, optional, TEXT_MESSAGES, TEXT_RULES, TYPED_OPTIONS } from '../common.ts';
import { type Compiler, defineElement, type ElementType, type Family, type Input } from '../element.ts';
import { text } from '../options.ts';
import { formatMoment } from './format.ts';
import momentValue, { type MomentKind, type MomentRules, parseMoment, whyUnreadable } from './value.ts';
import {
  checkBoundsInOrder,
  compileFromToday,
  compileMoment,
  defaultFromToday,
  namesToday,
  TODAY_HINT,
} from './written.ts';

/**
 * A date that could be two days stays in doubt, so it loses the separator by which `to` would choose one of them.
 * Points stay, because whoever writes them puts the day first.
 */
function retype(typed: string, { rules: { kind } }: Field<MomentRules>, from: Locale, to: Locale): string {
  const moment = parseMoment(typed, kind, from);
  if (moment) return formatMoment(moment, to);
  const wouldBeGuessed = whyUnreadable(typed, kind, from).code === 'error_two_days' && parseMoment(typed, kind, to);
  return wouldBeGuessed ? simplified(typed).replace(/[-/]/g, to.dateFormat.includes('/') ? '-' : '/') : typed;
}

const momentInput: Input<MomentRules> = {
  retype,
  cell: ({ reading }) => (reading.operand ? { moment: `${reading.value}` } : undefined),
  load: (stored, field, { locale }) => loadTyped(stored, (typed) => retype(typed, field, locale, locale)),
  comparable: (typed, { rules }, locale) => [
    parseMoment(typed, rules.kind, locale) ?? parseMoment(typed, 'date', locale) ?? typed,
  ],
  datedDefault(item) {
    const day = defaultFromToday(item);
    return initialText(day && formatMoment(day, item.context.locale));
  },
  operandType: ({ rules }) => (rules.kind === 'time' ? 'time' : 'date'),
};

function readMoment(
  option: string[],
  written: string | undefined,
  kinds: MomentKind[],
  compiler: Compiler,
): string | undefined {
  if (written === undefined) return undefined;
  const allowsToday = kinds.includes('date');
  if (allowsToday && namesToday(written)) return compileFromToday(option, written, compiler);
  return compileMoment(option, written, kinds, compiler, allowsToday ? TODAY_HINT : undefined);
}

function momentElement(kind: MomentKind, description: string): ElementType {
  return defineElement({
    name: kind,
    description,
    template: 'moment',
    options: TYPED_OPTIONS,
    validation: {
      ...TEXT_RULES,
      start: optional(text, `The earliest ${kind} allowed${kind === 'time' ? '' : ', or one such as today + 14d'}.`),
      end: optional(text, `The latest ${kind} allowed${kind === 'time' ? '' : ', or one such as today - 18y'}.`),
    },
    compile({ validation, default: written }, compiler) {
      const kinds: MomentKind[] = kind === 'datetime' ? [kind, 'date'] : [kind];
      const start = readMoment(['validation', 'start'], validation.start, kinds, compiler);
      const end = readMoment(['validation', 'end'], validation.end, kinds, compiler);
      checkBoundsInOrder({ start, end }, compiler);
      const initial = readMoment(['default'], written, [kind], compiler);
      const parts = [kind !== 'time' && compiler.messages.date_hint, kind !== 'date' && compiler.messages.time_hint];
      return {
        rules: { kind, start, end, maxlength: validation.maxlength, match: validation.match },
        derived: { format: parts.filter(Boolean).join(' ') },
        initial: initialText(initial && formatMoment(initial, compiler.locale)),
      };
    },
    input: momentInput,
  });
}

export const momentFamily: Family = {
  name: 'moment',
  value: momentValue,
  widget: 'widget.ts',
  styles: 'styles.css',
  readsDates: true,
  messages: [
    ...TEXT_MESSAGES,
    'error_date',
    'error_time',
    'error_datetime',
    'error_two_days',
    'error_start',
    'error_end',
    'previous_month',
    'next_month',
    'calendar_failed',
  ],
  types: [
    momentElement('date', 'A day, typed or picked from a calendar.'),
    momentElement('time', 'A time of day.'),
    momentElement('datetime', 'A day and a time.'),
  ],
};
