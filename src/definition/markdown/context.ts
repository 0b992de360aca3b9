export interface MarkdownContext {
  /** Maps a link or image address, entity-decoded but otherwise as written, to the address for the page. */
  link(address: string): string;
  /** Unique in the page; prefixes generated ids, so two Markdown elements never share one. */
  idPrefix: string;
  /** Translated name of the list of footnotes. */
  footnotesLabel: string;
  /** Translated name of the link from a footnote back to the text; the note's number is appended. */
  backLabel: string;
}
