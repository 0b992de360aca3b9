// The first script of every page in a journey. It tells the test what the drivers cannot.
(() => {
  const tell = (fault) => navigator.sendBeacon('/_test/fault', `${fault?.message ?? fault}\n${fault?.stack}`);
  addEventListener('error', (event) => tell(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => tell(event.reason));
  addEventListener('securitypolicyviolation', (event) => tell(`The policy blocked ${event.blockedURI}`));

  window.eventCounts = {};
  // A pad for signatures gets no `mouseup`, and what the browser itself drags gets no `pointerup` either.
  const names = { mouseup: 'mouseup', keyup: 'keyup', pointerup: 'release', dragend: 'release' };
  for (const [type, name] of Object.entries(names)) {
    const count = () => {
      window.eventCounts[name] = (window.eventCounts[name] ?? 0) + 1;
    };
    addEventListener(type, () => setTimeout(count), true);
  }

  // `Tab.typeInto` begins this anew.
  window.keyboard = { held: new Set(), hasTyped: false };
  addEventListener('keydown', ({ code }) => window.keyboard.held.add(code), true);
  addEventListener('keyup', ({ code }) => window.keyboard.held.delete(code), true);
  addEventListener('input', () => Object.assign(window.keyboard, { hasTyped: true }), true);

  let isShown = false;
  let importsUnderWay = 0;
  // Timers fire in order, so the page's own answer to an event comes before this.
  const afterPage = (work) => setTimeout(work, 20);
  window.trackImport = (arriving) => {
    importsUnderWay++;
    return arriving.finally(() => afterPage(() => importsUnderWay--));
  };
  addEventListener('pageshow', () => {
    // The browser may have kept this page while it showed another.
    window.isLeaving = false;
    isShown = false;
    afterPage(() => {
      isShown = true;
    });
  });
  window.isReady = () => isShown && !importsUnderWay && !document.querySelector('main[inert]');
})();
