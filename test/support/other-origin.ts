import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BrowserCommand } from 'vitest/node';

let server: Server | undefined;

/** Starts a server that has one PNG, with CORS at /open.png and without at /closed.png. Returns its origin. */
const startOtherOrigin: BrowserCommand<[png: number[]]> = async (_, png) => {
  const started = (server = createServer(({ url }, response) => {
    if (url !== '/closed.png') response.setHeader('Access-Control-Allow-Origin', '*');
    if (url === '/closed.png' || url === '/open.png') response.end(Buffer.from(png));
    else response.writeHead(404).end();
  }));
  await new Promise<void>((resolve) => started.listen(0, '127.0.0.1', resolve));
  return `http://127.0.0.1:${(started.address() as AddressInfo).port}`;
};

const stopOtherOrigin: BrowserCommand<[]> = () => void server?.close().closeAllConnections();

export const otherOrigin = { startOtherOrigin, stopOtherOrigin };
