// The first script of every page in a journey. It tells the test what the drivers cannot.
(() => {
  const tell = (fault) => navigator.sendBeacon('/_test/fault', `${fault?.message ?? fault}\n${fault?.stack}`);
  addEventListener('error', (event) => tell(event.error ?? event.message));
  addEventListener('unhandledrejection', (event) => tell(event.reason));
  addEventListener('securitypolicyviolation', (event) => tell(`The policy blocked ${event.blockedURI}`));

  window.eventCounts = {};
  for (const type of ['mouseup', 'keyup']) {
    const count = () => {
      window.eventCounts[type] = (window.eventCounts[type] ?? 0) + 1;
    };
    addEventListener(type, () => setTimeout(count), true);
  }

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
