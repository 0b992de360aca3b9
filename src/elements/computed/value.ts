import type { Reading, ValueType } from '../../engine/model.ts';
import { roundTo } from '../../engine/operands.ts';
import { formatMoment } from '../moment/format.ts';
import { formatNumber } from '../number/decimal.ts';

export interface ComputedRules {
  decimals?: number;
  /** Set by the compiler where the formula gives a date. */
  isDate?: boolean;
}

const computedValue: ValueType<ComputedRules, number | string> = {
  read({ result = null }, { decimals }): Reading<number | string> {
    if (typeof result === 'number') {
      const value = decimals === undefined ? result : roundTo(result, decimals);
      return Number.isFinite(value) ? { value, operand: value } : { operand: Number.NaN };
    }
    const value = [result]
      .flat(9)
      .filter((part) => part !== null && part !== '')
      .join(', ');
    return value ? { value, operand: result } : {};
  },
  lines(value, { decimals, isDate }, locale) {
    if (typeof value === 'number') return [formatNumber(value, locale, decimals)];
    return [isDate ? formatMoment(value, locale) : value];
  },
};

export default computedValue;
