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

  let lastArrival = performance.now();
  const noteArrival = () => {
    lastArrival = performance.now();
  };
  new PerformanceObserver(noteArrival).observe({ type: 'resource' });
  addEventListener('pageshow', () => {
    // The browser may have kept this page while it showed another.
    window.isLeaving = false;
    noteArrival();
  });
  window.isQuiet = () =>
    document.readyState === 'complete' &&
    !document.querySelector('main[inert]') &&
    performance.now() - lastArrival > 250;
})();
