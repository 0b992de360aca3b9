import { isUnseen } from '../definition/unasked-fields.ts';
import { settle } from '../elements/settle.ts';
import { textAt } from '../engine/answer-text.ts';
import { Item } from '../engine/item.ts';
import type { Clone, Field, Group, Node } from '../engine/model.ts';
import { NEW_ROW } from '../engine/page-model.ts';
import { containersAround, neighbourPage, type Paging } from '../engine/pages.ts';
import { fill, INITIAL, isClone, isField, isGroup, itemAtPath } from '../engine/tree.ts';
import { captionOf, hintOf, type PageContext, viewOf } from './item-view.ts';
import { liveText } from './labels.ts';
import { type Deferral, deferralOf } from './long-forms.ts';
import { rowTemplateNumbers } from './model.ts';
import { withPlacesLeft } from './places.ts';
import { gridOf } from './summary.ts';
import { headingLevel, outerRowsOf, subjectOfPages } from './surroundings.ts';
import type { Variables } from './templates.ts';
import { pathsIn, withAnswers } from './with-answers.ts';
import { stepsOf } from './wizard.ts';

/** An element's markup, and what its container needs to place it. */
interface Placed extends Deferral {
  path: string;
  html: string;
  column: string;
  hidden: boolean;
  /** Takes no room, whatever its condition says. */
  unseen: boolean;
}

/** Renders the elements of one page, each with its own template. */
export class ItemRenderer {
  private readonly clones: Map<Node, Item<Clone>> = new Map();
  private readonly troubled: Set<Item> = new Set();
  private readonly leadsToFocus: Set<Item> = new Set();

  /** Whether any group rendered so far is left for the script to build. */
  hasFolds = false;

  private readonly paging: Paging = {
    pagesOf: (container) =>
      container.node.flags.isWizard
        ? stepsOf(container)
        : container.children.filter((page) => page.shown && !isUnseen(page.node)),
    activeOf: (container) => {
      const pages = this.paging.pagesOf(container);
      const firstIn = (marked: Set<Item>): Item | undefined => pages.find((page) => marked.has(page));
      const open = pages.find(({ path }) => path === this.context.wizard?.openPage);
      return firstIn(this.leadsToFocus) ?? open ?? firstIn(this.troubled) ?? pages[0];
    },
  };

  constructor(private readonly context: PageContext) {
    const mark = (start: Item | undefined, marks: Set<Item>): void => {
      for (let item = start; item && !marks.has(item); item = item.parent) marks.add(item);
    };
    for (const item of context.problems.keys()) mark(item, this.troubled);
    mark(itemAtPath(context.root, context.focus?.path), this.leadsToFocus);
  }

  children(parent: Item): Placed[] {
    return parent.children.map((child) => this.place(child));
  }

  /** A blank row of each clone rendered so far, from which the script makes new ones. */
  rowTemplates(): { number?: number; html: string }[] {
    const numbers = rowTemplateNumbers(this.context.form);
    const rendered = [];
    // Rendering a row may bring further clones to light, which this loop then reaches too.
    for (const [node, clone] of this.clones) {
      const row = new Item(clone.node.row, clone.context, clone, 0);
      row.path = NEW_ROW;
      settle(fill(row, INITIAL, null), this.context.elements);
      rendered.push({ number: numbers.get(node), html: this.row(row, clone, 0) });
    }
    return rendered;
  }

  private place(item: Item): Placed {
    const { path, node, shown } = item;
    const html = this.markup(item);
    const deferral = deferralOf(item, html, this.context.form, this.context.isPosted);
    if (deferral.deferred) this.hasFolds = true;
    const column = node.display.column ?? 'is-full';
    return { path, html, column, hidden: !shown, unseen: isUnseen(node), ...deferral };
  }

  private markup(item: Item): string {
    if (isClone(item)) return this.clone(item);
    if (isField(item)) return this.field(item);
    if (!isGroup(item)) return this.render(this.templateOf(item), item, { parts: this.parts(item) });
    if (item.node.type === 'table') return this.table(item);
    if (item.node.flags.isOneQuestion) return this.matrix(item);
    return item.node.type === 'pages' ? this.pages(item) : this.fieldset(item);
  }

  private templateOf({ node }: Item): string {
    return `elements/${this.context.elements.types.get(node.type)?.template ?? node.type}`;
  }

  private field(item: Item<Field>): string {
    const { elements, form, placesLeft } = this.context;
    const own = elements.inputOf(item.node).view?.(item, form.language) ?? {};
    const more = withPlacesLeft(own, placesLeft?.get(item.node), form.language);
    return this.render(this.templateOf(item), item, { value: item.raw.values[0] ?? '', ...more });
  }

  private fieldset(item: Item<Group>): string {
    return this.render('containers/fieldset', item, { children: this.children(item), level: headingLevel(item) });
  }

  private matrix(item: Item<Group>): string {
    const [first] = item.node.children;
    const canClear = first?.kind === 'field' && first.required !== true && !first.readonly;
    const choices = [...(first?.flags.choices?.values() ?? [])];
    return this.render('containers/matrix', item, { choices, canClear, rows: this.children(item) });
  }

  private render(template: string, item: Item, more: Variables): string {
    const { templates, variables } = this.context;
    return templates.render(`${template}.njk`, { ...variables, field: viewOf(item, this.context), ...more });
  }

  private parts(item: Item): object[] | undefined {
    const { parts } = item.node.flags;
    return withAnswers(
      parts,
      pathsIn(parts).map((steps) => textAt(item, steps)),
    );
  }

  private clone(item: Item<Clone>): string {
    const { min, max, readonly } = item.node;
    if (!readonly && !this.clones.has(item.node)) this.clones.set(item.node, item);
    const rows = item.children.map((row, index) => this.row(row, item, index));
    return this.render('containers/clone', item, {
      rows,
      outer: outerRowsOf(item),
      canAdd: rows.length < max,
      fixed: readonly || min === max,
    });
  }

  private row(row: Item, clone: Item<Clone>, index: number): string {
    const { min, max, readonly } = clone.node;
    return this.render('containers/row', row, {
      label: captionOf(row, row, this.context),
      number: index + 1,
      outer: outerRowsOf(row),
      origin: row.origin ?? '',
      fixed: readonly || min === max,
      canRemove: clone.children.length > min,
      ...(isField(row) ? { input: this.markup(row) } : { children: this.children(row) }),
    });
  }

  private pages(item: Item<Group>): string {
    const active = this.paging.activeOf(item);
    const pages = item.children.map((page, index) => ({
      ...this.place(page),
      label: item.node.flags.tabs?.[index],
      caption: liveText(item.node.flags.tabParts?.[index], item),
      hasHeading: page.node.display.labelled,
      active: page === active,
      troubled: this.troubled.has(page),
    }));
    if (item.node.flags.isWizard) return this.wizard(item, pages);
    return this.render('containers/pages', item, {
      pages,
      subject: subjectOfPages(item) ?? this.context.form.title,
      isNested: containersAround(item).length > 0,
      isFirst: !neighbourPage(item, -1, this.paging),
      isLast: !neighbourPage(item, 1, this.paging),
    });
  }

  private wizard(item: Item<Group>, pages: Placed[]): string {
    const { focus, wizard } = this.context;
    const [steps, active] = [stepsOf(item), this.paging.activeOf(item)];
    const numbers = new Map(steps.map(({ path }, index) => [path, index + 1]));
    const isLast = active === steps.at(-1);
    return this.render('containers/wizard', item, {
      isLast,
      pages: pages.map((page) => ({ ...page, number: numbers.get(page.path) ?? 0 })),
      count: steps.length,
      openPage: active?.path,
      focusesStep: focus?.control === 'step',
      isFirst: active === steps[0],
      hasSeenAll: wizard?.hasSeenAll,
      withholdsSend: item.visible && !isLast && !wizard?.hasSeenAll,
    });
  }

  private table(item: Item<Group>): string {
    const columns = item.children.map((column) => ({
      label: captionOf(column, item, this.context),
      hidden: !column.shown,
    }));
    const rows = gridOf(item).map(({ head, cells }) => {
      const placed = cells.map((cell, index) => {
        const content = cell && this.place(cell);
        return { content: content?.html ? content : undefined, hidden: columns[index]?.hidden };
      });
      const { tooltip, modal } = (item.node.flags.alike ? head?.node.display : undefined) ?? {};
      const { label = '', labelled = false } = head?.node.display ?? {};
      const isNamed = labelled || head?.node.kind !== 'content';
      return {
        head: head && {
          ...viewOf(head, this.context),
          label: isNamed ? label : '',
          caption: isNamed ? captionOf(head, item, this.context) : '',
          hint: item.node.flags.alike && hintOf(head, item, this.context),
          tooltip,
          modal,
        },
        cells: placed,
        hidden: !placed.some(({ content, hidden }) => content && !hidden && !content.hidden && !content.unseen),
      };
    });
    return this.render('containers/table', item, { columns, rows });
  }
}
