import { expect, test } from 'vitest';
import { LONG_ANSWERS, missingFrom } from '../support/long-answers.ts';

export function paper({ open }) {
  test('every answer is laid out whole, within the width of the sheet', async () => {
    const { tab } = await open(LONG_ANSWERS.definition, { files: LONG_ANSWERS.files });
    await tab.fill('p.one.typed', 'typed just now');
    await tab.step('resize', 720, 800);
    // WebKit's driver cannot print, so the rules for paper are put on the screen.
    const printed = await tab.evaluate(() => {
      dispatchEvent(new Event('beforeprint'));
      for (const { media } of [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]))
        if (media)
          media.mediaText = media.mediaText.replace(/screen|print/g, (kind) => (kind === 'print' ? 'screen' : 'print'));
      const shown = [
        ...document.querySelectorAll('main *:not(.is-sr-only,.ff-trap,.ff-trap *,.ff-head-hidden *)'),
      ].filter((element) => element.getClientRects().length);
      const isCut = (element) =>
        element.getBoundingClientRect().right > innerWidth ||
        (getComputedStyle(element).overflow !== 'visible' &&
          (element.scrollWidth > element.clientWidth + 1 || element.scrollHeight > element.clientHeight + 1));
      // biome-ignore lint/performance/useDomNodeTextContent: only the text that is shown
      return { text: document.body.innerText, cut: shown.filter(isCut).map(({ outerHTML }) => outerHTML.slice(0, 80)) };
    });
    expect([printed.cut, missingFrom(printed.text)]).toEqual([[], []]);
    expect(printed.text).toContain('typed just now');
  });
}
