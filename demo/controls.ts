import { byId, element } from './shell/dom.js';

/** Adds a labelled figure under the stage, and returns the function that sets it. */
export function readout(label: string): (value: string | number) => void {
  const figure = element('dd', {});
  byId('readouts').append(element('div', {}, element('dt', {}, label), figure));
  return (value) => {
    const text = value.toLocaleString('en');
    if (figure.textContent !== text) figure.textContent = text;
  };
}

/** Adds a checkbox under the stage. `apply` gets its state now and at every change. */
export function toggle(label: string, checked: boolean, apply: (checked: boolean) => void): void {
  const box = element('input', { type: 'checkbox', checked });
  box.addEventListener('change', () => apply(box.checked));
  byId('controls').append(element('label', {}, box, label));
  apply(checked);
}

/** Adds a button under the stage. */
export function action(label: string, run: () => void): void {
  byId('controls').append(element('button', { type: 'button', onclick: run }, label));
}

/** Adds a button under the stage that only a touch screen shows. Returns the function that tells whether it is held. */
export function touchKey(label: string): () => boolean {
  const button = element('button', { type: 'button', className: 'touch-key' }, label);
  let isHeld = false;
  button.onpointerdown = () => (isHeld = true);
  button.onpointerleave = () => (isHeld = false);
  button.onpointerup = () => (isHeld = false);
  button.oncontextmenu = (event) => event.preventDefault();
  byId('controls').append(button);
  return () => isHeld;
}
