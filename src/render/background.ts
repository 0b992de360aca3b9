import { createRequire } from 'node:module';
import { colourNameIn } from '../definition/style-names.ts';
import type { Item } from '../engine/item.ts';
import { readBuiltJson } from './assets.ts';

/** Chooses the text colour that can be read on a container's `background`. */

/** Red, green, blue and opacity, each from 0 to 1. */
type Colour = [number, number, number, number];

/**
 * `pale` keeps the page's own colours, `medium` has black text and `dark` white. What is no plain colour, such as a
 * picture or a gradient, is `veiled`: lightened until black text can be read on any part of it.
 */
type Shade = 'pale' | 'medium' | 'dark' | 'veiled';

const SHADE_CLASSES: Record<Shade, string> = {
  pale: 'ff-pale',
  medium: 'ff-inked',
  dark: 'ff-inked ff-dark',
  veiled: 'ff-inked ff-veiled',
};

export interface Background {
  className: string;
  style?: string;
}

const BULMA_COLOUR =
  /^(white|black|light|dark|primary|link|info|success|warning|danger|grey|text)(-(light|lighter|dark|darker|bis|ter|soft|bold|\d+))?$/;
const PAPER: Colour = [1, 1, 1, 1];
const CLEAR: Colour = [0, 0, 0, 0];
/** From this luminance up, the faintest of the page's own text has the contrast of 4.5 that WCAG asks for. */
const PALE = 0.72;
/** Where black and white text have the same contrast, which is 4.58. */
const MEDIUM = 0.179;

let bulmaColours: Record<string, Colour> | undefined;

function bulmaColour(name: string): Colour | undefined {
  bulmaColours ??= readBuiltJson<Record<string, Colour>>('bulma-colours.json');
  return Object.hasOwn(bulmaColours, name) ? bulmaColours[name] : undefined;
}

/** Loaded only by a site that has such a background. */
let culori: typeof import('culori') | undefined;

export function parseColour(written: string): Colour | undefined {
  culori ??= createRequire(import.meta.url)('culori') as typeof import('culori');
  const parsed = culori.rgb(written.trim().toLowerCase());
  if (!parsed) return undefined;
  const { r = 0, g = 0, b = 0, alpha = 1 } = culori.clampRgb(parsed);
  return [r, g, b, alpha];
}

function bulmaNameIn(written: string): string | undefined {
  const name = colourNameIn(written);
  return BULMA_COLOUR.test(name) ? name : undefined;
}

function colourOf(written: string | undefined): Colour | undefined {
  if (written === undefined) return CLEAR;
  const name = bulmaNameIn(written);
  if (name) return bulmaColour(name) ?? CLEAR;
  return bulmaColour(/^var\(--bulma-([\w-]+)\)$/.exec(written)?.[1] ?? '') ?? parseColour(written);
}

/** What is seen behind an item's text, where that is one known colour. */
function colourBehind(item: Item | undefined): Colour | undefined {
  if (!item) return PAPER;
  const own = colourOf(item.node.display.background);
  if (!own || own[3] === 1) return own;
  const opacity = own[3];
  return colourBehind(item.parent)?.map((below, channel) =>
    channel < 3 ? (own[channel] as number) * opacity + below * (1 - opacity) : 1,
  ) as Colour | undefined;
}

function shadeOf(colour: Colour | undefined): Shade {
  if (!colour) return 'veiled';
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  const luminance = 0.2126 * linear(colour[0]) + 0.7152 * linear(colour[1]) + 0.0722 * linear(colour[2]);
  if (luminance >= PALE) return 'pale';
  return luminance >= MEDIUM ? 'medium' : 'dark';
}

export function backgroundOf(item: Item): Background | undefined {
  const written = item.node.display.background;
  if (written === undefined) return undefined;
  const name = bulmaNameIn(written);
  const shade = SHADE_CLASSES[shadeOf(colourBehind(item))];
  return name ? { className: `has-background-${name} ${shade}` } : { className: shade, style: `background:${written}` };
}
