import assert from 'node:assert/strict';
import { Canvas, Rect } from 'nixie-ui/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

assert.match(renderToString(createElement(Canvas, { width: 30 }, createElement(Rect))), /width:30px/);
