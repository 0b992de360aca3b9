import { initialText, loadTyped, optional, TEXT_MESSAGES, TEXT_RULES, TYPED_OPTIONS } from '../common.ts';
import { defineElement, type Family, type Input } from '../element.ts';
import { text } from '../options.ts';
import { checkedPhoneValue, homeIn } from './numbering.ts';
import phoneValue, { internationalOf, type PhoneRules, splitPhone } from './value.ts';

const phoneInput: Input<PhoneRules> = {
  load: (stored) => loadTyped(stored),
  spellings({ reading, node: { rules } }) {
    const digits = `${reading.operand ?? ''}`;
    return rules.home ? [digits, digits.replace(`+${rules.home.code}`, rules.home.trunk)] : [digits];
  },
  comparable(typed, { rules }) {
    const { digits } = splitPhone(typed) ?? {};
    return [digits ? internationalOf(digits, rules) : typed];
  },
};

export const phoneFamily: Family = {
  name: 'phone',
  value: phoneValue,
  serverValue: checkedPhoneValue,
  messages: [...TEXT_MESSAGES, 'error_phone'],
  types: [
    defineElement({
      name: 'phone',
      description: 'A phone number, written in any usual way.',
      options: {
        ...TYPED_OPTIONS,
        country: optional(text, 'Two letters, such as GB. Numbers are then checked, and stored as +442079460018.'),
      },
      validation: TEXT_RULES,
      compile({ country, default: initial, validation: { maxlength, match } }, compiler) {
        const code = country?.trim().toUpperCase();
        const home = code ? homeIn(code) : undefined;
        const hint =
          code === 'UK' ? 'The code of the United Kingdom is GB.' : 'Write its two letters, such as GB, DE or US.';
        if (code && !home) compiler.error(['country'], `There is no country “${country}”.`, hint);
        return { rules: { home, maxlength, match }, initial: initialText(initial) };
      },
      input: phoneInput,
    }),
  ],
};
