import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Item } from '../../../src/engine/item.ts';
import { fullLabel } from '../../../src/engine/messages.ts';
import type { Clone } from '../../../src/engine/model.ts';
import { addRow, isField, itemsWithProblems, setRows } from '../../../src/engine/tree.ts';
import { at, contextOf, enter, filled, formOf, storedOf } from '../../support/compile.ts';

const form = formOf(`
form:
  early: {type: hr, visible: gate == 1}
  gate: {type: numberinput}
  unrelated: {type: textinput}
  box:
    type: fieldset
    visible: gate == 1
    children:
      inner: {type: numberinput}
  chained: {type: hr, visible: box.inner == 2}
  people:
    type: clone
    visible: gate != 3
    children:
      age: {type: numberinput}
      job: {type: textinput, visible: people.age >= 18}
      phones:
        type: clone
        children:
          kind: {type: numberinput}
          number: {type: textinput, visible: people.phones.kind == 1 and people.age >= 18}
  rooms:
    type: table
    label: Room
    repeat: 2
    visible: gate != 2
    children:
      width: {type: numberinput}
      why: {type: textinput, visible: rooms.width > 10}
  anyAdult: {type: hr, visible: 18 in people.age}
  total: {type: hr, visible: sum(people.age) == 25}
  second: {type: hr, visible: 'people[1].age == 7'}
  crowd: {type: hr, visible: length(people) > 1}
  anyKind: {type: hr, visible: 2 in people.phones.kind}
  wide: {type: hr, visible: rooms.COL2.width > 10}
  area: {type: hr, visible: sum(rooms.width) == 20}
  drink:
    type: dropdown
    conditional_choices:
      - {visible: gate >= 1, choices: [tea, water]}
      - {visible: gate >= 2, choices: [water, wine]}
`);

const ANSWERS = {
  people: [
    { age: 18, phones: [{ kind: 1 }, { kind: 2 }] },
    { age: 7, phones: [{ kind: 1 }] },
  ],
  rooms: { COL1: { width: 2 }, COL2: { width: 18 } },
};

const problemsOf = (root: Item): string[] => itemsWithProblems(root).map((item) => item.path);

describe('a path through a clone or table', () => {
  test.each([
    ['people[0].job', true],
    ['people[1].job', false],
    ['people[0].phones[0].number', true],
    ['people[0].phones[1].number', false],
    ['people[1].phones[0].number', false],
    ['rooms.COL1.why', false],
    ['rooms.COL2.why', true],
  ])('means the own row or column from inside: %s is visible: %s', (path, visible) => {
    expect(at(filled(form, ANSWERS), path).visible).toBe(visible);
  });

  test.each(['anyAdult', 'total', 'second', 'crowd', 'anyKind', 'wide', 'area'])(
    'means all rows from outside, or the one that it names: %s',
    (path) => {
      expect(at(filled(form, ANSWERS), path).visible).toBe(true);
      expect(at(filled(form, {}), path).visible).toBe(false);
    },
  );

  test('is told apart in labels by its rows and columns', () => {
    const label = (path: string) => fullLabel(at(filled(form, ANSWERS), path), ({ node }) => node.display.label);
    expect(label('people[0].phones[1].kind')).toBe('Kind (People 1, Phones 2)');
    expect(label('rooms.COL2.width')).toBe('Width (Room 2)');
  });
});

describe('a hidden field', () => {
  const hidden = () => filled(form, { gate: 0, box: { inner: 2 } });

  test('counts as unanswered in other conditions', () => {
    expect(at(hidden(), 'chained').visible).toBe(false);
  });

  test('is not validated', () => {
    expect(problemsOf(filled(form, { gate: 0, box: { inner: 'x' } }))).not.toContain('box.inner');
    expect(problemsOf(filled(form, { gate: 1, box: { inner: 'x' } }))).toContain('box.inner');
  });

  test('is not stored', () => {
    expect(storedOf(form, hidden())).toEqual({ gate: 0 });
  });

  test('has its answer again when it is shown', () => {
    const root = hidden();
    enter(root, 'gate', '1');
    expect(storedOf(form, root)).toEqual({ gate: 1, box: { inner: 2 } });
  });
});

describe('conditional choices', () => {
  test.each([
    [0, []],
    [1, ['tea', 'water']],
    [2, ['tea', 'water', 'wine']],
  ])('offer every group whose condition holds: %i gives %j', (gate, offered) => {
    expect(at(filled(form, { gate }), 'drink').offered).toEqual(offered);
  });

  test('flag and keep a choice that is not on offer', () => {
    const root = filled(form, { gate: 1, drink: 'wine' });
    expect(at(root, 'drink').problem).toEqual({ code: 'error_choice' });
    expect(storedOf(form, root).drink).toBe('wine');
  });

  test('need no answer while nothing is on offer', () => {
    expect(at(filled(form, { gate: 0 }), 'drink').problem).toBeUndefined();
  });
});

describe('in the browser, a changed answer', () => {
  const stateOf = (root: Item): Map<string, string> =>
    new Map(root.all().map((item) => [item.path, JSON.stringify([item.visible, item.offered, item.problem])]));

  function page(data: object): Item {
    const root = filled(form, data, { ...contextOf(form), fetchRaw: () => ({ values: [] }) });
    stateOf(root);
    return root;
  }

  test('touches only what depends on it', () => {
    const root = page({ ...ANSWERS, gate: 1 });
    expect(enter(root, 'unrelated', 'x')).toEqual(['unrelated']);
    expect(enter(root, 'box.inner', '2')).toEqual(['box.inner', 'chained']);
    expect(enter(root, 'rooms.COL1.width', '3').sort()).toEqual(['area', 'rooms.COL1.why', 'rooms.COL1.width']);
  });

  test('reaches conditions on a table that it brings into view', () => {
    const root = page({ ...ANSWERS, gate: 2 });
    expect(enter(root, 'gate', '1')).toContain('area');
    expect(at(root, 'area').visible).toBe(true);
  });

  test('reaches conditions on a clone when rows come and go', () => {
    const root = page({ people: [{ age: 7 }] });
    const people = at(root, 'people') as Item<Clone>;
    expect(people.change()).toContain(at(root, 'crowd'));
    expect(at(root, 'crowd').visible).toBe(false);
    addRow(people);
    expect(at(root, 'crowd').visible).toBe(true);
    enter(root, 'people[1].age', '18');
    expect(['crowd', 'total'].map((path) => at(root, path).visible)).toEqual([true, true]);

    setRows(people, people.children.slice(1));
    expect(['crowd', 'total', 'people[0].job'].map((path) => at(root, path).visible)).toEqual([false, false, true]);
    expect(people.children[0]?.children[0]?.path).toBe('people[0].age');
  });

  test('leaves the same state as working everything out afresh, and names all that changed', () => {
    const paths = page(ANSWERS)
      .all()
      .filter(isField)
      .map((item) => item.path);
    const change = fc.tuple(
      fc.oneof(fc.constant('gate'), fc.constantFrom(...paths)),
      fc.constantFrom('', '1', '2', '3', '7', '18'),
    );
    const property = fc.property(fc.array(change, { maxLength: 12 }), (changes) => {
      const [tracked, afresh] = [page(ANSWERS), filled(form, ANSWERS)];
      for (const [path, typed] of changes) {
        const before = stateOf(tracked);
        const named = enter(tracked, path, typed);
        enter(afresh, path, typed);
        afresh.change();
        const after = stateOf(afresh);
        expect(stateOf(tracked)).toEqual(after);
        expect([...after.keys()].filter((key) => after.get(key) !== before.get(key) && !named.includes(key))).toEqual(
          [],
        );
      }
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

test('a dropdown starts on the first choice that is on offer once the dropdowns before it have theirs', () => {
  const offers = (test: string) => `[{visible: "${test}", choices: [first]}, {visible: 'true', choices: [other]}]`;
  const dropdowns = formOf(`form:
    a: {type: dropdown, conditional_choices: [{visible: "b == 'x'", choices: [late]}]}
    b: {type: dropdown, choices: [x]}
    c: {type: dropdown, conditional_choices: ${offers("b == 'x'")}}`);
  expect(storedOf(dropdowns, filled(dropdowns))).toEqual({ a: 'late', b: 'x', c: 'first' });
});
