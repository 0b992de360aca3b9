import SignaturePad from 'signature_pad';
import type { Stroke } from '../../engine/model.ts';
import { onAction, part, type Widget } from '../widget.ts';

const LARGEST_SIDE = 1600;

/**
 * The bitmap keeps one size and CSS scales it, so resizing and rotating leave the ink alone. Each
 * stroke is mapped from the size that the pad has on the screen when it begins.
 */
const widget: Widget = (element, { changed }) => {
  const canvas = part<HTMLCanvasElement>(element, 'canvas');
  const kept = part<HTMLInputElement>(element, '[type=hidden]');
  const typed = part<HTMLInputElement>(element, '[type=text]');
  const button = part(element, '[name=_action]');
  const [width, height] = [Number(canvas.dataset.width), Number(canvas.dataset.height)];
  const density = Math.min(2, LARGEST_SIDE / Math.max(width, height));
  canvas.width = width * density;
  canvas.height = height * density;
  const ink = canvas.getContext('2d') as CanvasRenderingContext2D;
  const pad = new SignaturePad(canvas, { penColor: '#101a38', minDistance: 2 });
  let strokes: Stroke[] = [];
  let [scaleX, scaleY] = [1, 1];

  const picture = (): string => {
    // JPEG has no transparency: without paper, the ink would be on black.
    const copy = canvas.cloneNode() as HTMLCanvasElement;
    const paper = copy.getContext('2d') as CanvasRenderingContext2D;
    paper.fillStyle = '#fff';
    paper.fillRect(0, 0, copy.width, copy.height);
    paper.drawImage(canvas, 0, 0);
    return copy.toDataURL('image/jpeg', 0.85);
  };

  const clear = (): void => {
    ink.resetTransform();
    pad.clear();
    strokes = [];
    kept.defaultValue = '';
    element.querySelector('.ff-pad img')?.remove();
    canvas.hidden = false;
    button.textContent = button.dataset.label ?? '';
  };

  pad.addEventListener('beginStroke', () => {
    const box = canvas.getBoundingClientRect();
    [scaleX, scaleY] = [width / box.width, height / box.height];
    ink.setTransform(scaleX * density, 0, 0, scaleY * density, 0, 0);
  });
  pad.addEventListener('endStroke', () => {
    const points = pad.toData().at(-1)?.points ?? [];
    strokes.push(points.map(({ x, y }) => [Math.round(x * scaleX), Math.round(y * scaleY)]));
    // Firefox would bring a `value` back after a reload, behind an empty pad.
    kept.defaultValue = JSON.stringify({ content: picture(), points: strokes });
    typed.value = '';
    changed();
  });
  typed.addEventListener('input', () => typed.value.trim() && clear());
  onAction(element, () => {
    clear();
    typed.value = '';
    changed();
  });
};

export default widget;
