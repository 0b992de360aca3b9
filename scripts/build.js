import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { buildStyles, OLDEST_BROWSER } from './styles.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const assets = join(root, 'public/_assets');
const require = createRequire(import.meta.url);
const manifest = {};

function compileServer() {
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  const tsc = join(dirname(require.resolve('typescript/package.json')), 'bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', root], { stdio: 'inherit' });
  chmodSync(join(root, 'dist/cli/main.js'), 0o755);
}

function writeAsset(name, contents) {
  const path = join(assets, name);
  writeFileSync(path, contents);
  writeFileSync(`${path}.br`, brotliCompressSync(contents));
  writeFileSync(`${path}.gz`, gzipSync(contents, { level: 9 }));
}

/** Each entry is a bundle of its own, so that a page asks for one file and not for a chain of shared ones. */
async function bundle(name, entry, options = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: { [name.replace(/\.\w+$/, '')]: entry },
    entryNames: '[name]-[hash]',
    chunkNames: '[name]-[hash]',
    outdir: assets,
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    target: ['es2022', OLDEST_BROWSER],
    charset: 'utf8',
    metafile: true,
    write: false,
    ...options,
  });
  for (const { path, contents } of outputFiles) {
    writeAsset(basename(path), contents);
    if (metafile.outputs[relative(root, path).replaceAll('\\', '/')].entryPoint === entry)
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
  await bundle('rows.js', 'src/client/rows.ts');
  await bundle('plugins.js', 'src/client/plugin-modules.ts');
  await bundle('live.js', 'src/client/live/main.ts');
  await bundle('copy.js', 'src/client/copy-and-print.ts');
  await bundle('dev.js', 'src/client/dev.ts');
  await bundle('embed.js', 'src/client/embed.ts', { format: 'iife', splitting: false });
  const { BUILT_IN_FAMILIES } = await import('../dist/elements/registry.js');
  for (const family of BUILT_IN_FAMILIES) await bundleFamily(family);
  const { sheets, data } = await buildStyles(root, BUILT_IN_FAMILIES);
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
  writeFileSync(join(root, 'dist/config.schema.json'), JSON.stringify(definitionSchema(new Elements())));
}

compileServer();
await buildAssets();
await writeSchema();
