import { validate } from './public/range.js';

/** @param {import('formfolder').Plugin} plugin */
export default function (plugin) {
  plugin.element({
    type: 'range',
    description: 'A number, chosen with a slider.',
    module: 'range.js',
    options: {
      min: { type: 'number', default: 0, description: 'The left end.' },
      max: { type: 'number', default: 100, description: 'The right end.' },
      step: { type: 'number', default: 1, description: 'The distance between two positions.' },
      default: { type: 'number', description: 'Where the slider starts; at the left end unless given.' },
    },
    initial: ({ min }) => min,
    check(options) {
      if (options.min >= options.max) return '`min` must be below `max`.';
      if (options.step <= 0) return '`step` must be above 0.';
      const isOnSlider = options.default === undefined || !validate(options.default, options);
      return isOnSlider ? undefined : '`default` is not one of the positions of the slider.';
    },
  });
}
