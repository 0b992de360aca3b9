import type { Reading, ValueType } from '../../engine/model.ts';
import { roundTo } from '../../engine/operands.ts';
import { formatNumber } from '../number/decimal.ts';

export interface ComputedRules {
  decimals?: number;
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
  lines: (value, { decimals }, locale) => [typeof value === 'number' ? formatNumber(value, locale, decimals) : value],
};

export default computedValue;
