import { Script } from 'node:vm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Form } from '../../src/definition/form.ts';
import { type Compiled, filled } from '../support/compile.ts';
import { compileMarkdown, compilePreview, compileWith, errorsOf } from './parser-forms.ts';
import { CONDITION, LIVE_KEYS, LIVE_VALUE, longTextOf, MARKDOWN, PATH, textOf, YAML } from './parser-inputs.ts';

/** Whatever an author writes gives a form that works, or an error of ours. `FUZZ_SEED` tries other texts. */

const seed = Number(process.env.FUZZ_SEED ?? 1);
const plainForm = compileWith({}).form as Form;

const forAll = <Input>(inputs: fc.Arbitrary<Input>, numRuns: number, check: (input: Input) => void) =>
  fc.assert(fc.property(inputs, check), { seed, numRuns });

/** Gives the number of texts that made a form, so that a test can tell that it reached the engine. */
function fuzzDefinitions(texts: fc.Arbitrary<string>, runs: number, compile: (text: string) => Compiled): number {
  let working = 0;
  forAll(texts, runs, (text) => {
    const compiled = compile(text);
    expect(errorsOf(compiled).length > 0).toBe(!compiled.form);
    if (!compiled.form) return;
    for (const item of filled(compiled.form).all()) {
      expect([item.visible, item.text, item.problem?.code ?? '']).not.toContain(undefined);
    }
    working++;
  });
  return working;
}

function expectScriptOrError(text: string): void {
  const { live, diagnostics } = compilePreview(plainForm, text);
  if (live) expect(() => new Script(live.script)).not.toThrow();
  else expect(errorsOf({ diagnostics })).not.toEqual([]);
}

test('any condition is worked out or refused', () => {
  const compile = (expression: string) =>
    compileWith({ result: { type: 'computed', expression, visible: expression } });
  expect(fuzzDefinitions(textOf(CONDITION, 5), 1000, compile)).toBeGreaterThan(20);
  fuzzDefinitions(longTextOf(CONDITION, 3000), 150, compile);
});

test('any path in a condition or a placeholder is followed or refused', () => {
  const compile = (path: string) =>
    compileWith({ text: { type: 'markdown', markdown: `<div>{{${path}}}</div>`, visible: `length(${path}) > 0` } });
  expect(fuzzDefinitions(textOf(PATH, 4), 600, compile)).toBeGreaterThan(10);
  fuzzDefinitions(longTextOf(PATH, 2000), 100, compile);
});

test.each([
  ['a text', compileMarkdown],
  ['a choice', (choice: string) => compileWith({ pick: { type: 'radioset', choices: [choice] } })],
])('any Markdown in %s is shown or refused', (_place, compile) => {
  expect(fuzzDefinitions(textOf(MARKDOWN), 700, compile)).toBeGreaterThan(500);
  fuzzDefinitions(longTextOf(MARKDOWN, 300), 100, compile);
});

test('any rules in live.yaml give a script that parses, or an error', () => {
  const value = fc.oneof({ weight: 20, arbitrary: textOf(LIVE_VALUE, 6) }, longTextOf(LIVE_VALUE, 2000));
  const { rules } = fc.letrec((tie) => ({
    rules: fc.dictionary(fc.constantFrom(...LIVE_KEYS), tie('rule'), { maxKeys: 4 }),
    rule: fc.oneof({ maxDepth: 4 }, value, tie('rules'), fc.array(value, { maxLength: 2 })),
  }));
  forAll(fc.record({ live_form_defaults: value, live_form_snippets: rules }), 1000, (document) =>
    expectScriptOrError(JSON.stringify(document)),
  );
});

test('any text as live.yaml gives a script that parses, or an error', () => {
  forAll(textOf(YAML), 1500, expectScriptOrError);
  forAll(longTextOf(YAML, 2000), 150, expectScriptOrError);
});
