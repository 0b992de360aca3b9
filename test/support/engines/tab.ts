import assert from 'node:assert';
import { setTimeout as sleep } from 'node:timers/promises';
import { vi } from 'vitest';

/** What a person does in a browser, the same for every engine. Each step has a time-out, so that a freeze fails. */

const STEP_MS = 20_000;

/** Runs in the page. `selector` may end in `|text`, which the element's text or `aria-label` must then begin with. */
function findShown(selector) {
  const [css, text = ''] = selector.split('|');
  const nameOf = (element) => element.getAttribute('aria-label') ?? element.textContent.trim();
  return [...document.querySelectorAll(css)].filter(
    (element) => element.getClientRects().length && nameOf(element).startsWith(text),
  );
}

/** Runs in the page. Says whether an element that has been scrolled to is still there once the page is drawn. */
async function staysInPlace([element], mayScroll) {
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const place = () => JSON.stringify(element.getBoundingClientRect());
  // Firefox scrolls to what was just typed when it next draws, and would undo a scroll before that.
  await drawn();
  if (mayScroll) element.scrollIntoView({ block: 'nearest' });
  const before = place();
  await drawn();
  return place() === before;
}

export class Tab {
  /** Set once a step has had no answer. The browser is then of no further use. */
  isFrozen = false;
  private isInFrame = false;

  constructor(private readonly driver) {}

  async step(name, ...args) {
    let timer: NodeJS.Timeout;
    const timeOut = new Promise((_resolve, reject) => {
      timer = setTimeout(() => {
        this.isFrozen = true;
        reject(new Error(`The browser froze at: ${name} ${args.join(' ').slice(-300)}`));
      }, STEP_MS);
    });
    return Promise.race([this.driver[name](...args), timeOut]).finally(() => clearTimeout(timer));
  }

  /** Runs a function in the page. */
  evaluate(work, ...args) {
    return this.step('evaluate', `(${work})(...${JSON.stringify(args)})`);
  }

  /** Runs a function in the page on the list of the elements that match and are shown. */
  onAll(selector, work, ...args) {
    return this.step('evaluate', `(${work})((${findShown})(${JSON.stringify(selector)}), ...${JSON.stringify(args)})`);
  }

  count = (selector) => this.onAll(selector, (found) => found.length);
  texts = (selector) => this.onAll(selector, (found) => found.map((each) => each.textContent.trim()));
  values = (selector) => this.onAll(selector, (found) => found.map((each) => each.value));
  focused = () => this.evaluate(() => document.activeElement.getAttribute('aria-label') ?? document.activeElement.id);

  async until(what, holds) {
    // A page that is being replaced answers with errors, so those are waited out too.
    await vi
      .waitFor(async () => assert(await holds()), { timeout: STEP_MS, interval: 50 })
      .catch((cause) => {
        throw new Error(`Waited in vain for: ${what}`, { cause });
      });
  }

  shows = (selector) => this.until(selector, () => this.count(selector));
  hides = (selector) => this.until(`no ${selector}`, async () => !(await this.count(selector)));

  /** Waits until the page has arrived, and each bundle that it asked for has started or failed. */
  settled() {
    return this.until('the page to load', () => this.evaluate(() => !window.isLeaving && window.isReady()));
  }

  async goto(url) {
    await this.step('goto', url);
    await this.settled();
  }

  /** Does something that leads to another document, and waits for that. */
  async leaveBy(act) {
    await this.evaluate(() => {
      window.isLeaving = true;
    });
    await act();
    if (this.isInFrame) await this.until('the frame to load', () => this.findFrameAnew());
    await this.settled();
  }

  private async findFrameAnew() {
    await this.step('useFrame', false);
    await this.step('useFrame', true);
    return this.evaluate(() => !window.isLeaving);
  }

  reload = () => this.leaveBy(() => this.step('reload'));
  go = (steps) => this.evaluate((delta) => void setTimeout(() => history.go(delta)), steps);
  submit = (label) => this.leaveBy(() => this.click(`button|${label}`));

  /** From now on, steps concern the page's one frame. */
  async enterFrame() {
    await this.step('useFrame', true);
    this.isInFrame = true;
    await this.settled();
  }

  /** Clicks something in the frame that replaces the page around it. From then on, steps concern the new page. */
  async leaveFrameBy(selector) {
    await this.pointAt(selector);
    await this.step('useFrame', false);
    this.isInFrame = false;
    await this.step('down');
    await this.step('up');
    await this.hides('iframe');
  }

  /** Runs a function in the page around the frame. */
  async inHost(work, ...args) {
    await this.step('useFrame', false);
    return this.evaluate(work, ...args).finally(() => this.step('useFrame', true));
  }

  /** Where an element is in the window, be it in the frame or not. */
  async box(selector) {
    await this.shows(selector);
    const box = await this.onAll(selector, ([element]) => element.getBoundingClientRect().toJSON());
    const { x, y } = this.isInFrame
      ? await this.inHost(() => document.querySelector('iframe').getBoundingClientRect().toJSON())
      : { x: 0, y: 0 };
    return { x: box.x + x, y: box.y + y, width: box.width, height: box.height };
  }

  /** Whether all of an element is within the window. */
  async isOnScreen(selector) {
    const { x, y, width, height } = await this.box(selector);
    const size = () => [document.documentElement.clientWidth, innerHeight];
    const [right, bottom] = await (this.isInFrame ? this.inHost(size) : this.evaluate(size));
    return x > -1 && y > -1 && x + width < right + 1 && y + height < bottom + 1;
  }

  private async scrollTo(selector) {
    await this.shows(selector);
    if (this.isInFrame && !(await this.isOnScreen(selector))) {
      await this.inHost((y) => scrollBy(0, y - innerHeight / 3), (await this.box(selector)).y);
      // The mouse finds a frame of another process only once that has been drawn in its new place.
      await sleep(300);
    }
    await this.until(`${selector} to come to rest`, () => this.onAll(selector, staysInPlace, !this.isInFrame));
    return this.box(selector);
  }

  /** Waits until the page has handled the events of `act`, which WebKit's display delivers in its own time. */
  private async handled(what, type, times, act) {
    const count = () => this.evaluate((name) => window.eventCounts[name] ?? 0, type);
    const [before, page] = [await count(), await this.evaluate(() => performance.timeOrigin)];
    await act();
    await this.until(`the page to get ${what}`, async () => {
      const isGone = await this.evaluate((origin) => window.isLeaving || performance.timeOrigin !== origin, page).catch(
        () => !this.isFrozen,
      );
      return isGone || (await count()) >= before + times;
    });
  }

  private async pointAt(selector) {
    const { x, y, width, height } = await this.scrollTo(selector);
    await this.step('move', x + Math.min(width / 2, 30), y + Math.min(height / 2, 20));
  }

  async click(selector) {
    await this.pointAt(selector);
    await this.handled(`a click on ${selector}`, 'mouseup', 1, async () => {
      await this.step('down');
      await this.step('up');
    });
  }

  /** Takes keys such as `Enter` and `Shift+Tab`. */
  async press(...presses) {
    for (const keys of presses.map((each) => each.split('+')))
      await this.handled(keys.join('+'), 'keyup', keys.length, () => this.step('press', keys));
  }

  /** Types an answer in place of the one that a field has. */
  fill = (path, text) => this.typeInto(`[id="field-${path}"]`, text);

  /** Waits until the last key is up, since a busy WebKit lets the next step overtake the keys. */
  async typeInto(selector, text) {
    await this.click(selector);
    await this.onAll(selector, ([control]) => {
      control.select();
      window.keyboard = { held: new Set() };
    });
    await this.step('type', text);
    const isTyped = ([control], wanted) =>
      control.value === wanted && window.keyboard.hasTyped && !window.keyboard.held.size;
    await this.until(`${selector} to hold ${text}`, () => this.onAll(selector, isTyped, text));
  }

  /**
   * Picks from a dropdown by pressing the choice's first letter until it shows, since the open list is no part of the
   * page. A whole word would be found before its last keys had arrived, and those would go to the next field.
   */
  async choose(path, text) {
    const selector = `[id="field-${path}"]`;
    await this.scrollTo(selector);
    await this.onAll(selector, ([control]) => control.focus());
    for (let left = await this.onAll(selector, ([control]) => control.length); left; left--) {
      await this.press(text[0].toLowerCase());
      if ((await this.values(selector))[0] === text) return;
    }
    throw new Error(`${path} does not offer ${text}`);
  }

  /** Holds the mouse down through points, given as fractions of an element's width and height. */
  async drag(selector, points) {
    const { x, y, width, height } = await this.scrollTo(selector);
    for (const [index, [across, down]] of points.entries()) {
      await this.step('move', x + across * width, y + down * height);
      if (!index) await this.step('down');
      await sleep(80);
    }
    const letGo = () => this.step('up');
    // Firefox's driver gives the page no end of a drag to wait for.
    await (this.driver.deliversLate ? this.handled(`the end of a drag on ${selector}`, 'release', 1, letGo) : letGo());
  }

  upload = (path, file) => this.step('upload', `[id="field-${path}"]`, file);
}
