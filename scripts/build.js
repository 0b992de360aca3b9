// Writes dist/ and public/_assets/. With --dev, the browser's code is left readable and has source maps.

import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { digestOfSources, noteBuild, ROOT } from './sources.js';
import { buildStyles, OLDEST_BROWSER } from './styles.js';

const isDev = process.argv.includes('--dev');
const assets = join(ROOT, 'public/_assets');
const require = createRequire(import.meta.url);
const manifest = {};

function compileServer() {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  // The compiler has printed what is wrong, and a stack trace of this script would only bury that.
  if (spawnSync(process.execPath, [tsc, '-p', ROOT], { stdio: 'inherit' }).status !== 0) process.exit(1);
  chmodSync(join(ROOT, 'dist/cli/main.js'), 0o755);
}

function writeAsset(name, contents) {
  const path = join(assets, name);
  writeFileSync(path, contents);
  writeFileSync(
    `${path}.br`,
    brotliCompressSync(contents, { params: { [constants.BROTLI_PARAM_QUALITY]: isDev ? 1 : 11 } }),
  );
  writeFileSync(`${path}.gz`, gzipSync(contents, { level: 9 }));
}

/** Each entry is a bundle of its own, so that a page asks for one file and not for a chain of shared ones. */
async function bundle(name, entry, options = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: { [name.replace(/\.\w+$/, '')]: entry },
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    outdir: assets,
    bundle: true,
    splitting: true,
    minify: !isDev,
    sourcemap: isDev && 'inline',
    format: 'esm',
    target: ['es2022', OLDEST_BROWSER],
    charset: 'utf8',
    metafile: true,
    write: false,
    ...options,
  });
  for (const { path, contents } of outputFiles) {
    writeAsset(basename(path), contents);
    if (metafile.outputs[relative(ROOT, path).replaceAll('\\', '/')].entryPoint === entry)
      manifest[name] = basename(path);
  }
}

async function bundleFamily(family) {
  const { hasValueBundle } = await import('../dist/render/model.js');
  const { name, widget } = family;
  if (widget) await bundle(`${name}.js`, `src/elements/${name}/${widget}`, { loader: { '.css': 'text' } });
  if (hasValueBundle(family)) await bundle(`${name}_value.js`, `src/elements/${name}/value.ts`);
}

async function buildAssets() {
  rmSync(assets, { recursive: true, force: true });
  mkdirSync(assets, { recursive: true });
  await bundle('form.js', 'src/client/main.ts');
  await bundle('pages.js', 'src/client/pages/main.ts');
  await bundle('wizard.js', 'src/client/pages/wizard.ts');
  await bundle('challenge.js', 'src/client/challenge.ts');
  await bundle('handover.js', 'src/client/handover.ts');
  await bundle('rows.js', 'src/client/rows.ts');
  await bundle('plugins.js', 'src/client/plugin-modules.ts');
  await bundle('live.js', 'src/client/live/main.ts');
  await bundle('copy.js', 'src/client/copy-and-print.ts');
  await bundle('sign-out.js', 'src/client/sign-out.ts');
  await bundle('admin.js', 'src/client/admin.ts');
  await bundle('editor.js', 'src/client/editor/main.ts');
  await bundle('dev.js', 'src/client/dev.ts');
  await bundle('embed.js', 'src/client/embed.ts', { format: 'iife', splitting: false });
  const { FUNCTION_BUNDLES } = await import('../dist/engine/functions/index.js');
  for (const name of Object.keys(FUNCTION_BUNDLES))
    await bundle(`${name}_functions.js`, `src/engine/functions/${name}.ts`);
  const { BUILT_IN_FAMILIES } = await import('../dist/elements/registry.js');
  for (const family of BUILT_IN_FAMILIES) await bundleFamily(family);
  const { sheets, data } = await buildStyles(ROOT, BUILT_IN_FAMILIES);
  for (const [name, value] of Object.entries(data)) writeFileSync(join(assets, name), JSON.stringify(value));
  for (const [name, css] of Object.entries(sheets)) {
    const hash = createHash('sha256').update(css).digest('hex').slice(0, 8).toUpperCase();
    manifest[name] = name.replace('.', `-${hash}.`);
    writeAsset(manifest[name], css);
  }
  await bundle('icon.svg', 'public/styles/icon.svg', { loader: { '.svg': 'copy' } });
  writeFileSync(join(assets, 'manifest.json'), JSON.stringify(manifest, null, 2));
}

async function writeSchema() {
  const { definitionSchema } = await import('../dist/definition/json-schema.js');
  const { Elements } = await import('../dist/elements/registry.js');
  writeFileSync(join(ROOT, 'dist/config.schema.json'), JSON.stringify(definitionSchema(new Elements())));
}

// Taken first, so that a file which changes during the build makes it stale.
const digest = digestOfSources();
compileServer();
await buildAssets();
await writeSchema();
// The tests must run what is shipped, so they replace a build for development.
if (!isDev) noteBuild(digest);
