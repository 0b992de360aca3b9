import { HttpError } from '../../http/reply/http-error.ts';
import type { Screen } from '../screen.ts';
import { Desk } from './desk.ts';
import { differenceBetween } from './differences.ts';
import { publicationsOf } from './publications.ts';

/** The list of a form's earlier texts. With `id`, one of them. */
export async function showPublications(screen: Screen): Promise<void> {
  const [desk, wanted] = [new Desk(screen), screen.query.get('id')];
  const all = await publicationsOf(desk.name, screen.services.store.shelves);
  const publications = all.map(([id, publication], index) => ({
    ...publication,
    id,
    number: Number(id),
    isPresent: index === 0 && publication.text === desk.publishedText,
  }));
  const variables = { ...desk.variables, tab: 'versions', title: `Versions of ${desk.name}` };
  if (wanted === null) {
    const hasChangedOnDisk = publications.length > 0 && desk.isPublished && !publications[0]?.isPresent;
    return screen.show('editor/versions', { ...variables, publications, hasChangedOnDisk });
  }
  const position = publications.findIndex(({ id }) => id === wanted);
  const [shown, earlier] = [publications[position], publications[position + 1]];
  if (!shown) throw new HttpError(404, 'This version is no longer kept.');
  screen.show('editor/version', {
    ...variables,
    shown,
    difference: earlier && differenceBetween(earlier.text, shown.text),
  });
}
