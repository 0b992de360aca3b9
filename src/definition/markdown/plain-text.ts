import { decodeHTML } from 'entities';
import { findTags, readAttributes } from './tags.ts';

/** A choice's rendered HTML as a dropdown, a mail or an export shows it. */
export function htmlToPlainText(html: string): string {
  let text = '';
  let position = 0;
  for (const tag of findTags(html)) {
    const endsProgram = tag.closing && (tag.name === 'script' || tag.name === 'style');
    if (!endsProgram) text += decodeHTML(html.slice(position, tag.start));
    if (tag.name === 'img') text += readAttributes(tag).get('alt') ?? '';
    if (tag.name === 'br') text += ' ';
    position = tag.end;
  }
  return (text + decodeHTML(html.slice(position))).trim();
}
