/** The editor's pages, as `admin/routes.ts` loads them. */

export { actOnText, sendVerdict, showEditor } from './edit-page.ts';
export { actOnFiles, showFiles } from './files-page.ts';
export { beginForm, showNewForm } from './new-form.ts';
export { showPreview } from './preview/index.ts';
export { showPublications } from './versions-page.ts';
