/**
 * While the preview is built, the characters of an answer that mean something in HTML are swapped for stand-ins,
 * so that no rule can make markup of them. They are put back in the finished text and attributes.
 */

const SPECIAL = '<>&"\'` \t\n=\f';
/** Noncharacters, which Unicode keeps for a program's own use. */
const FIRST = 0xfdd0;
const STAND_IN = /[\ufdd0-\ufdda]|%EF%B7%9[0-9A]/g;

const swap = (character: string): string => String.fromCharCode(FIRST + SPECIAL.indexOf(character));

/** For scripts, which may want to split at spaces. */
export const mask = (text: string): string => text.replace(/[<>&"'`]/g, swap);

/** For the author's HTML, where a placeholder may stand in an attribute without quotes. */
export const maskFully = (text: string): string => text.replace(/[<>&"'` \t\n=\f]/g, swap);

const unmask = (text: string): string =>
  text.replace(STAND_IN, (standIn) => {
    const character = SPECIAL.charAt(decodeURIComponent(standIn).charCodeAt(0) - FIRST);
    return standIn.length > 1 ? encodeURIComponent(character) : character;
  });

export function unmaskTree(root: Element): void {
  const walker = root.ownerDocument.createTreeWalker(root);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    // The text of these is not escaped when it is written out as HTML again.
    if (node instanceof Text && !node.parentElement?.matches('style,xmp,noembed,noframes,noscript'))
      node.data = unmask(node.data);
    if (node instanceof Element) for (const attribute of node.attributes) attribute.value = unmask(attribute.value);
  }
}
