const EDITOR = /\/_admin\/edit\//;

/** From the page's own address, and never from its markup, so that this script is of no use on any other page. */
export function addressOfPage(page: 'check' | 'preview' | 'edit'): string {
  if (!EDITOR.test(location.pathname)) throw new Error('This is not the page of the editor.');
  return location.pathname.replace(EDITOR, `/_admin/${page}/`);
}
