/** For `node --import`: the process begins at the time in TEST_CLOCK, and its clock runs on from there. */

const RealDate = Date;
const shift = RealDate.parse(process.env.TEST_CLOCK) - RealDate.now();
const now = () => RealDate.now() + shift;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, given, newTarget) => Reflect.construct(target, given.length ? given : [now()], newTarget),
  get: (target, name) => (name === 'now' ? now : target[name]),
});
