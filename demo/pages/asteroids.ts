import { Key, ShapeText, Window } from 'nixie-ui';
import { readout, touchKey } from '../controls.js';
import { fontFamily, palette } from '../palette.js';
import { show, stage } from '../stage.js';
import { FIELD } from './asteroids/body.js';
import { Game } from './asteroids/game.js';
import { stars } from './asteroids/sprites.js';

const win = new Window({ ...stage, ...FIELD, background: '#090b10', radius: 8 });
const game = new Game(win);
const text = { fontFamily, fontWeight: 600, fill: palette.text, fontSize: 22 };
const score = new ShapeText({ ...text, name: 'score', x: 24, y: 18 });
const ships = new ShapeText({
  ...text,
  y: 22,
  width: FIELD.width - 24,
  align: 'right',
  fontSize: 15,
  fill: palette.teal,
});
const banner = new ShapeText({
  ...text,
  name: 'banner',
  y: FIELD.height - 110,
  width: FIELD.width,
  align: 'center',
});
win.push(stars(), game.field, score, ships, banner);

// Claimed, so that they do not scroll the page.
for (const key of ['Left', 'Right', 'Up', 'Down', 'Space']) win.keyboard.shortcut(key);
const held = (...keys: Key[]) => keys.some((key) => win.pressed(key) || win.justPressed(key));
const [left, right, thrust, fire] = ['Left', 'Right', 'Thrust', 'Fire'].map(touchKey);
const [showRate, showTime, showOverruns] = ['Frames a second', 'Frame time', 'Overruns'].map(readout);

await show(win);
win.run({
  // The game advances fifty times a second on any screen; `draw` places things between two steps.
  step: 20,
  update(step) {
    if (game.lives === 0 && (win.isLeftClicked(win) || win.justPressed(Key.Enter))) game.start();
    game.update(step / 1000, {
      turn: Number(held(Key.Right, Key.D) || right()) - Number(held(Key.Left, Key.A) || left()),
      thrust: held(Key.Up, Key.W) || thrust(),
      fire: held(Key.Space) || fire(),
    });
  },
  draw(alpha, { frame, fps, frameTime, overruns }) {
    game.draw(alpha);
    score.text = game.score.toLocaleString('en');
    ships.text = game.lives > 0 ? `Ships: ${game.lives}` : '';
    banner.text = game.lives > 0 ? '' : game.score > 0 ? 'Game over. Click to play again' : 'Click to play';
    if (frame % 15 !== 2) return;
    showRate(Math.round(fps));
    showTime(`${frameTime.toFixed(1)} ms`);
    showOverruns(overruns);
  },
});
