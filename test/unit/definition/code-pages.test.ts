import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { compile } from '../../support/compile.ts';

const diagnosticsOf = (label: string, encoding: string) =>
  compile(iconv.encode(`form:\r\n  a:\r\n    type: textinput\r\n    label: ${label}\r\n`, encoding)).diagnostics;

test.each([
  ['shift_jis', '名前'],
  ['shift_jis', '住所'],
  ['shift_jis', '電話番号'],
  ['shift_jis', '年齢'],
  ['shift_jis', 'お名前'],
  ['shift_jis', 'メール'],
  ['shift_jis', '表示'],
  ['euc-jp', '名前'],
  ['gbk', '姓名'],
  ['big5', '姓名'],
  ['euc-kr', '이름'],
  ['windows-1251', 'Анкета'],
  ['windows-1251', 'Имя'],
  ['windows-1253', 'Όνομα'],
  ['windows-1250', 'Proszę podać hasło'],
  ['cp850', 'Für wen?'],
  ['macintosh', 'Gerät und Größe'],
])('a definition in %s with the label %s gets a warning at that line', (encoding, label) => {
  expect(diagnosticsOf(label, encoding)).toMatchObject([{ line: 4, severity: 'warning', hint: 'Save it as UTF-8.' }]);
});

test.each([
  '„Größe“ – bitte in m² angeben …',
  '“I’m sure”',
  'L’été à l’école, « déjà » créé',
  'Téléphone',
  '°C–°F',
  'Fee ƒ10',
  '¿Cuántos años? ¡Sí!',
  'Preço da inscrição, 1½ dias, 20 °C, £5',
  'Šárka’s café™',
  'Þórður',
])('%s in Windows-1252 gets none', (label) => {
  expect(diagnosticsOf(label, 'windows-1252')).toEqual([]);
});
