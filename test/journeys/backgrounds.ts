import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { REPOSITORY } from '../support/server.ts';

/** Measures text against what the browser has really painted behind it. */

/** Every sample fits on one screen, and its text is invisible but keeps its `color`. */
const STYLES = `
  * { content-visibility: visible !important; -webkit-text-fill-color: transparent; text-decoration: none !important }
  .ff-page { max-width: none; margin: 0 }
  form > .columns > .column { width: 40px !important; height: 40px; padding: 0 }
  .ff-filled, .ff-filled * { margin: 0 !important; padding: 0 !important; font-size: 4px !important; line-height: 1; border-radius: 0 }
  .ff-control { display: none }
`;

const sample = (background, label = background) => ({
  type: 'fieldset',
  background,
  children: {
    a: { type: 'textinput', label, validation: { required: false } },
    b: { type: 'markdown', markdown: '[Link](#a)' },
  },
});

/** Runs in the page. Gives each sample's label with the lowest contrast of its texts. */
async function measure(screenshot) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${screenshot}` });
  await image.decode();
  const { width, height } = image;
  const canvas = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const { data } = canvas.getImageData(0, 0, width, height);
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const lightOf = ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05;
  const contrastOf = (text) => {
    const { x, y } = text.getClientRects()[0];
    const pixel = 4 * (Math.round(y + 2) * width + Math.round(x + 2));
    const ink = getComputedStyle(text).color.match(/[\d.]+/g);
    const ratio = lightOf(ink.map(Number)) / lightOf(data.subarray(pixel));
    return Math.max(ratio, 1 / ratio);
  };
  return [...document.querySelectorAll('form > .columns > .column')].map((box) => [
    box.querySelector('label').textContent,
    Math.min(...[...box.querySelectorAll('.label,.ff-optional,a')].map(contrastOf)),
  ]);
}

export function backgrounds({ open }) {
  async function expectReadable(samples) {
    const form = Object.fromEntries(samples.map((each, index) => [`s${index}`, each]));
    const { tab } = await open(stringify({ meta: { css: 'small.css' }, form }), {
      files: { 'data/f/small.css': STYLES },
    });
    const contrasts = await tab.evaluate(measure, Buffer.from(await tab.step('screenshot')).toString('base64'));
    expect(contrasts).toHaveLength(samples.length);
    expect(contrasts.filter(([, contrast]) => !(contrast >= 4.5))).toEqual([]);
  }

  test("text can be read on each of Bulma's backgrounds", async () => {
    const bulma = readFileSync(`${REPOSITORY}/node_modules/bulma/css/bulma.css`, 'utf8');
    const names = new Set(bulma.match(/(?<=\.has-background-)[\w-]+/g));
    const offered = [...names].filter((name) => !/invert|scheme|inherit|current/.test(name));
    expect(offered.length).toBeGreaterThan(200);
    await expectReadable(offered.map((name) => sample(name)));
  });

  test("text can be read on the author's own backgrounds, however they are written or nested", async () => {
    const greys = Array.from({ length: 52 }, (_grey, step) => `rgb(${step * 5} ${step * 5} ${step * 5})`);
    const written = ['#003', '#EEF', 'Navy', 'gold', 'hsl(0, 100%, 50%)', 'oklch(0.3 0.1 250)', '#000c', 'transparent'];
    const unknowable = [
      'linear-gradient(#000, #fff)',
      'var(--bulma-dark)',
      'var(--own, #000)',
      'currentColor',
      'no colour',
    ];
    const onBlack = (background) => ({
      ...sample('black'),
      children: { inner: { ...sample(background, `${background} on black`), column: 'is-full' } },
    });
    await expectReadable([
      ...[...greys, ...written, ...unknowable].map((background) => sample(background)),
      ...['white', 'transparent', '#fff2', '#fffe', 'no colour', 'grey-20'].map(onBlack),
    ]);
  });
}
