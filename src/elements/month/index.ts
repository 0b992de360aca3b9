import { say } from '../../engine/messages.ts';
import type { Locale } from '../../engine/model.ts';
import { initialText, loadTyped, optional, TEXT_MESSAGES, TEXT_RULES, TYPED_OPTIONS } from '../common.ts';
import { type Compiler, defineElement, type Family, type Input } from '../element.ts';
import { isFromToday } from '../moment/bounds.ts';
import { checkBoundsInOrder, compileFromToday, defaultFromToday, namesToday, TODAY_HINT } from '../moment/written.ts';
import { text } from '../options.ts';
import monthValue, { formatMonth, type MonthRules, parseMonth } from './value.ts';

function retypeMonth(typed: string, from: Locale, to: Locale): string {
  const month = parseMonth(typed, from);
  return month ? formatMonth(month, to) : typed;
}

const monthInput: Input<MonthRules> = {
  load: (stored, _field, { locale }) => loadTyped(stored, (typed) => retypeMonth(typed, locale, locale)),
  retype: (typed, _field, from, to) => retypeMonth(typed, from, to),
  // A spreadsheet sorts it rightly in this form, in every language.
  cell: ({ reading }) => `${reading.value}`,
  comparable: (typed, _field, locale) => [parseMonth(typed, locale) ?? typed],
  operandType: () => 'date',
  datedDefault(item) {
    const day = defaultFromToday(item);
    return initialText(day && formatMonth(day, item.context.locale));
  },
};

function compileMonth(option: string[], written: string | undefined, compiler: Compiler): string | undefined {
  if (written === undefined) return undefined;
  if (namesToday(written)) return compileFromToday(option, written, compiler);
  const month = parseMonth(written, compiler.main.locale);
  if (!month)
    compiler.error(
      option,
      `\`${option.at(-1)}\` is not a month: “${written}”. Write it as year-month, like 2026-03.`,
      TODAY_HINT,
    );
  return month;
}

export const monthFamily: Family = {
  name: 'month',
  value: monthValue,
  readsDates: true,
  messages: [...TEXT_MESSAGES, 'error_month', 'error_start', 'error_end'],
  types: [
    defineElement({
      name: 'month',
      description: 'A month of a year.',
      options: TYPED_OPTIONS,
      validation: {
        ...TEXT_RULES,
        start: optional(text, 'The earliest month allowed: 2026-03, or one such as today - 6m.'),
        end: optional(text, 'The latest month allowed: 2026-03, or one such as today + 2y.'),
      },
      compile({ validation, default: written }, compiler) {
        const start = compileMonth(['validation', 'start'], validation.start, compiler);
        const end = compileMonth(['validation', 'end'], validation.end, compiler);
        checkBoundsInOrder({ start, end }, compiler);
        const initial = compileMonth(['default'], written, compiler);
        return {
          rules: { start, end, maxlength: validation.maxlength, match: validation.match },
          // A site may have a date format of its own, and this follows that.
          derived: {
            format: say(compiler.messages, 'month_hint', { example: formatMonth('2026-12', compiler.locale) }),
          },
          initial: initialText(initial && !isFromToday(initial) ? formatMonth(initial, compiler.locale) : initial),
        };
      },
      input: monthInput,
    }),
  ],
};
