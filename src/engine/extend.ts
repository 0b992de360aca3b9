/**
 * `{ ...base, ...more }` for code that runs on every request. In Node 20, each key that is added after a leading
 * spread costs over a microsecond, and gives the object a shape that V8 has never seen.
 */
export const extend = <Base extends object | undefined, More extends object>(
  base: Base,
  more: More,
): NonNullable<Base> & More => Object.assign({}, base, more) as never;
