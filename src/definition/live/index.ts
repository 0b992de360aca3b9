import { createHash } from 'node:crypto';
import { text } from '../../elements/options.ts';
import type { LiveModel, LiveRule } from '../../engine/live.ts';
import type { Group } from '../../engine/model.ts';
import { formatPath } from '../../engine/paths.ts';
import { entryOf, RAW, readOptions } from '../../files/options.ts';
import { readYaml, type Yaml } from '../../files/yaml.ts';
import type { Form } from '../form.ts';
import { LanguagePicker } from '../languages/picker.ts';
import type { TextMaps } from '../languages/text-maps.ts';
import type { Links } from '../links.ts';
import { nodesOf } from '../references.ts';
import { Suggestions } from '../suggestions.ts';
import { type LiveField, LiveFields } from './fields.ts';
import { plainRule, RuleCompiler } from './rules.ts';
import { LiveValues } from './values.ts';

const TOP = {
  live_form_defaults: text.describe('The HTML that the preview begins with.'),
  live_form_snippets: RAW.optional(),
};

/** Every id that the file's HTML gives an element, also inside a script's strings. */
function idsIn(node: Yaml, into: Set<string> = new Set()): Set<string> {
  if (node.kind === 'text')
    for (const [, id] of node.text.matchAll(/\bid\s*=\s*\\?["']?([^\s"'\\>]+)/gi)) into.add(id as string);
  else if (node.kind === 'list') for (const item of node.items) idsIn(item, into);
  else {
    for (const [key, { value }] of node.entries)
      idsIn(value, key === 'id' && value.kind === 'text' ? into.add(value.text) : into);
  }
  return into;
}

/** A rule with a mistake is reported and left out; the form and the other rules go on working. */
export function compileLive(bytes: Buffer, root: Group, links: Links, maps: TextMaps): Form['live'] {
  const { report } = maps;
  const source = readYaml(bytes, report);
  const choices = new Set(nodesOf(root).flatMap(({ flags }) => [...(flags.choices?.keys() ?? [])]));
  const document = source && new LanguagePicker(maps).previewIn(source, choices);
  const read = document && readOptions({ at: 0, value: document }, TOP, report, 'live.yaml');
  if (!document || !read?.complete) return undefined;
  const snippets = read.options.live_form_snippets;
  if (snippets && snippets.kind !== 'map')
    report.error(snippets.at, "Each field's path is expected here, with its rule below it.");

  const [fields, ids] = [new LiveFields(root), idsIn(document)];
  const values = new LiveValues(fields, links, report);
  const suggestions = new Suggestions();
  const written = new Map<LiveField, LiveRule[]>();
  for (const [key, entry] of snippets?.kind === 'map' ? snippets.entries : []) {
    const field = fields.find(key);
    if (typeof field === 'string') report.error(entry.at, field, fields.suggest(key));
    else
      written.set(field, [
        ...(written.get(field) ?? []),
        ...new RuleCompiler(field, values, ids, suggestions, report).compile(entry),
      ]);
  }
  const plain = fields.all.flatMap((field) => {
    const targets = field.keys.map((key) => `live_${key}`).filter((id) => ids.has(id));
    return targets.length && !written.has(field) ? [plainRule(field, targets)] : [];
  });
  const model: LiveModel = {
    shell: values.linked(read.options.live_form_defaults, entryOf(document, 'live_form_defaults')?.at ?? 0),
    rules: [...plain, ...[...written.values()].flat()],
    fields: Object.fromEntries(
      fields.all.flatMap(({ steps, keys }) => [formatPath(steps), ...keys].map((key) => [key, steps])),
    ),
  };
  // A classic script, since authors' scripts may rely on what strict mode forbids.
  const script = `self.formfolderLive = [${JSON.stringify(model)}, [\n${values.scripts.join(',\n')}\n]];\n`;
  return { script, hash: createHash('sha256').update(script).digest('hex').slice(0, 12) };
}
