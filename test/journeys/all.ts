import { describe } from 'vitest';
import { useBrowser } from '../support/engines/journey.ts';
import { access } from './access.ts';
import { backgrounds } from './backgrounds.ts';
import { changedForm } from './changed-form.ts';
import { choosing } from './choosing.ts';
import { editor } from './editor.ts';
import { failingScripts } from './failing-scripts.ts';
import { fillingIn } from './filling-in.ts';
import { frames } from './frames.ts';
import { inbox } from './inbox.ts';
import { languages } from './languages.ts';
import { ordinaryInput } from './ordinary-input.ts';
import { pages } from './pages.ts';
import { paper } from './paper.ts';
import { popovers } from './popovers.ts';
import { returning } from './returning.ts';

/** The one set of journeys that every engine must pass. */
export function journeysIn(name, { isInstalled, launch, pageChanges = {}, hasContainerQueries = true }) {
  describe.skipIf(!isInstalled)(name, () => {
    const browser = useBrowser(launch, pageChanges);
    describe('filling in', () => fillingIn(browser));
    describe('what people type, paste and choose', () => ordinaryInput(browser));
    describe('choices and scales', () => choosing(browser, { hasContainerQueries }));
    describe('tips, modals and calendars', () => popovers(browser));
    describe('pages', () => pages(browser));
    describe('languages', () => languages(browser));
    describe('coming back', () => returning(browser));
    describe('a form that changes meanwhile', () => changedForm(browser));
    describe('a script that fails', () => failingScripts(browser));
    describe("in another site's frame", () => frames(browser));
    describe('backgrounds', () => backgrounds(browser));
    describe('the inbox', () => inbox(browser));
    describe('the editor', () => editor(browser));
    describe('a protected form', () => access(browser));
    describe('on paper', () => paper(browser));
  });
}
