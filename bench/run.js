import { cpus } from 'node:os';

const PARTS = ['http', 'browser', 'weight', 'choices', 'growth', 'submissions', 'inbox', 'places', 'pdf', 'editor'];
const wanted = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!wanted.every((part) => PARTS.includes(part))) throw new Error(`The parts are: ${PARTS.join(', ')}`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
console.log('| Work; what it is held against | formfolder | Beside | Ratio | Target |\n|---|---|---|---|---|');
for (const part of wanted) await (await import(`./${part}.js`)).default();
