// Loaded into every measured process, ours and the baselines alike.
process.on('message', () => {
  const rss = process.memoryUsage.rss();
  global.gc();
  process.send({ rss, heap: process.memoryUsage().heapUsed });
});
process.channel?.unref();
process.on('exit', () => process.argv.includes('export') && console.log(process.resourceUsage().maxRSS * 1024));
