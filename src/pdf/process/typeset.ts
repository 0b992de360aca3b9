import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NodeCompiler, type NodeTypstDocument } from '@myriaddreamin/typst-ts-node-compiler';
import { packagePath } from '../../files/package.ts';
import { jsonWithout, missingCharactersIn, unicodeNumberOf } from './glyphs.ts';

/** The answers reach a template as JSON, so none of them is ever read as Typst. */

interface TypesetTask {
  data: { notes: string[] };
  pictures: Map<string, Buffer>;
  moment: number;
  /** Added to the notes if a character had to be spelled out. */
  glyphNote: string;
  templateFolder: string;
  fontFolder: string;
}

interface Typeset {
  bytes: Buffer;
  warnings: string[];
}

const TEMPLATE = 'record.typ';
const OUR_TEMPLATES: string = packagePath('views/pdf');
/** Spelling one character out can leave its accent with no font. */
const MOST_ROUNDS = 3;

let known: { key: string; compiler: NodeCompiler } | undefined;

/** A template can read only its own folder. Looking through the fonts is slow, so it is done again only if they change. */
function compilerIn(workspace: string, fontFolder: string): NodeCompiler {
  const fonts = existsSync(fontFolder) ? readdirSync(fontFolder, { recursive: true }) : [];
  const key = JSON.stringify([workspace, fontFolder, fonts]);
  if (known?.key !== key)
    known = { key, compiler: NodeCompiler.create({ workspace, fontArgs: [{ fontPaths: [fontFolder] }] }) };
  return known.compiler;
}

function offerBuiltInTemplate(compiler: NodeCompiler, folder: string): void {
  compiler.mapShadow(join(folder, '_built-in.typ'), readFileSync(join(OUR_TEMPLATES, 'document.typ')));
  for (const name of readdirSync(join(OUR_TEMPLATES, 'built-in')))
    compiler.mapShadow(join(folder, '_built-in', name), readFileSync(join(OUR_TEMPLATES, 'built-in', name)));
}

function compileTemplate(compiler: NodeCompiler, mainFilePath: string): NodeTypstDocument {
  const compiled = compiler.compile({ mainFilePath, resetRead: true });
  if (compiled.result) return compiled.result;
  const error = compiled.takeError();
  const [first]: { message: string; path: string; range?: { start: { line: number } } }[] = error
    ? compiler.fetchDiagnostics(error)
    : [];
  throw new Error(`${first?.path}${first?.range ? `:${first.range.start.line + 1}` : ''}: ${first?.message}`);
}

/** Typst's font for formulas has these letters, so none is missing, but it cannot join them. */
function adviceOnDevanagari(pdf: Buffer, data: object, fontFolder: string): string[] {
  const isUnjoined = pdf.includes('NewCMMath') && /\p{Script=Devanagari}/u.test(JSON.stringify(data));
  return isUnjoined ? [`Its Devanagari letters are not joined. Put a font for them into ${fontFolder}.`] : [];
}

function typesetWith(folder: string, { data, pictures, moment, glyphNote, fontFolder }: TypesetTask): Typeset {
  const compiler = compilerIn(folder, fontFolder);
  const options = { creationTimestamp: Math.floor(moment / 1000) };
  const missing = new Set<string>();
  const warnings = (): string[] =>
    [...missing].slice(0, 1).map((first) => {
      const count = `${missing.size} of its characters, such as ${unicodeNumberOf(first)}`;
      return `No font has ${count}, so their numbers stand in their place. Put a font that has them into ${fontFolder}.`;
    });
  try {
    offerBuiltInTemplate(compiler, folder);
    for (const [path, bytes] of pictures) compiler.mapShadow(join(folder, path), bytes);
    for (let round = 1; ; round++) {
      const notes = missing.size ? [...data.notes, glyphNote] : data.notes;
      compiler.mapShadow(join(folder, '_record.json'), Buffer.from(jsonWithout(missing, { ...data, notes })));
      const document = compileTemplate(compiler, join(folder, TEMPLATE));
      try {
        const bytes = compiler.pdf(document, { ...options, pdfStandard: 'a-2a' });
        return { bytes, warnings: [...warnings(), ...adviceOnDevanagari(bytes, data, fontFolder)] };
      } catch (error) {
        const { message } = error as Error;
        const found = missingCharactersIn(message).filter((character) => !missing.has(character));
        for (const character of found) missing.add(character);
        if (found.length && round < MOST_ROUNDS) continue;
        const cause = /message: "(.*?)", trace/.exec(message)?.[1] ?? message.slice(0, 200);
        return { bytes: compiler.pdf(document, options), warnings: [...warnings(), `It is not PDF/A: ${cause}`] };
      }
    }
  } finally {
    compiler.resetShadow();
    compiler.evictCache(3);
  }
}

/** A site's template that fails gives way to the built-in one. */
export function typeset(task: TypesetTask): Typeset {
  const { templateFolder } = task;
  if (templateFolder === OUR_TEMPLATES || !existsSync(join(templateFolder, TEMPLATE)))
    return typesetWith(OUR_TEMPLATES, task);
  try {
    return typesetWith(templateFolder, task);
  } catch (error) {
    const { bytes, warnings } = typesetWith(OUR_TEMPLATES, task);
    const fault = `The site's template failed, so the built-in one is used: ${(error as Error).message}`;
    return { bytes, warnings: [fault, ...warnings] };
  }
}

/** Typst is stricter about SVG than browsers are, and a logo that it refuses must not cost the whole PDF. */
export function canDraw(svg: Buffer): boolean {
  const compiler = known?.compiler ?? NodeCompiler.create({ workspace: OUR_TEMPLATES });
  const inputs = { svg: svg.toString() };
  return compiler.compile({ mainFileContent: '#image(bytes(sys.inputs.svg), format: "svg")', inputs }).result !== null;
}
