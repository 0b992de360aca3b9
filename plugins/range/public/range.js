// This module runs on the server and in the browser.

export function parse(text) {
  return /^-?\d*\.?\d+$/.test(text) ? Number(text) : undefined;
}

export function validate(value, { min, max, step }) {
  if (value < min || value > max) return `Choose a number from ${min} to ${max}.`;
  const steps = (value - min) / step;
  return Math.abs(steps - Math.round(steps)) < 1e-9 ? undefined : `Choose a number in steps of ${step} from ${min}.`;
}

export function widget(element) {
  const slider = element.querySelector('input');
  const readOut = element.querySelector('output');
  const show = () => {
    readOut.value = slider.value;
  };
  slider.addEventListener('input', show);
  show();
}
