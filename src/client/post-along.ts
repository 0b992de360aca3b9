/** Adds a value to the post that is just leaving. It is no part of the form afterwards, and so of no draft. */
export function postAlong({ target }: SubmitEvent, name: string, value = ''): void {
  const input = Object.assign(document.createElement('input'), { type: 'hidden', name, value });
  Element.prototype.append.call(target, input);
  setTimeout(() => input.remove());
}
