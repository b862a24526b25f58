import { Window } from 'nixie-ui';
import { Button } from 'nixie-ui/widgets';

const win = new Window({ width: 320, height: 200 });
const button = new Button({ x: 20, y: 20, label: 'Press' });
win.push(button);
await win.open();

while (!win.closed) {
  await win.await();
  if (button.activated) button.label = 'Pressed';
}
