import { findPublicFile } from '../../http/reply/files.ts';
import { isFormName } from '../../site/catalogue.ts';
import type { Site } from '../../site/site.ts';

/**
 * Narrower than what a folder may be called. The address then needs no escapes, and with no dot the folder cannot take
 * the place of a file of the form around it.
 */
const PLAIN_NAME = /^[\p{L}\d][\p{L}\p{M}\d_-]{0,59}(\/[\p{L}\d][\p{L}\p{M}\d_-]{0,59}){0,5}$/u;

export function mistakeInSpelling(name: string): string | undefined {
  if (!PLAIN_NAME.test(name))
    return 'A name has only letters, digits, - and _, as in summer-party. A / puts the form into a folder, as in hr/leave.';
  return isFormName(name) && !/^download\//i.test(name)
    ? undefined
    : `The name ${name} has a word that the server keeps for itself.`;
}

/** Why no further form can have this name. */
export function rivalOf(name: string, { catalogue, routing, publicFolders }: Site): string | undefined {
  // Windows and macOS take two such names for one folder.
  if (catalogue.formNames().some((other) => other.toLowerCase() === name.toLowerCase()))
    return 'There is a form of this name already.';
  // A form's own folder would win over an alias, a redirect and a public file.
  const isTaken = routing.resolve(`/${name}`, '') ?? findPublicFile(name, publicFolders);
  return isTaken ? `The address /${name} leads somewhere already.` : undefined;
}
