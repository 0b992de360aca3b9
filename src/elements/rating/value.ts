import type { Reading, ValueType } from '../../engine/model.ts';

export interface RatingRules {
  min: number;
  max: number;
}

const ratingValue: ValueType<RatingRules, number | string> = {
  read({ values }, { min, max }): Reading<number | string> {
    const text = values
      .filter((value) => value.trim())
      .join(', ')
      .trim();
    if (!text) return {};
    const problem = { code: 'error_rating', min, max };
    if (!/^-?\d{1,9}$/.test(text)) return { value: text, problem };
    const value = Number(text) + 0;
    return value >= min && value <= max ? { value, operand: value } : { value, problem };
  },
};

export default ratingValue;
