import type { Node } from '../engine/model.ts';
import type { Templates } from './templates.ts';

/**
 * Pages with someone's entries cannot be cached, but most of their markup can: an element is rendered once for each
 * of its states, with gaps where the text goes. That holds only for our own templates, which print that text and
 * never look at it.
 */

/** A character of one byte, so that V8 need not store the whole page with two. */
const GAP = '\x01';
const STATES_A_NODE = 32;
const LONGEST_KEY = 500;

const known: WeakMap<Node, { setting: string; states: Map<string, string[]> }> = new WeakMap();

/** `setting`, which seldom changes, and `state` must name all that the markup depends on but `fillings`, which are HTML and appear once each, in order. */
export function reusing(
  node: Node,
  setting: string,
  state: string,
  fillings: string[],
  templates: Templates,
  render: (gaps: string[]) => string,
): string | undefined {
  if (state.length > LONGEST_KEY || templates.overridesElements) return undefined;
  const kept = known.get(node);
  const states = kept?.setting === setting ? kept.states : new Map<string, string[]>();
  let pieces = states.get(state);
  if (!pieces) {
    pieces = render(fillings.map(() => GAP)).split(GAP);
    if (templates.overridesElements || pieces.length !== fillings.length + 1) return undefined;
    if (states.size >= STATES_A_NODE) states.clear();
    known.set(node, { setting, states: states.set(state, pieces) });
  }
  let html = pieces[0] as string;
  for (let index = 0; index < fillings.length; index++) html += (fillings[index] as string) + pieces[index + 1];
  return html;
}
