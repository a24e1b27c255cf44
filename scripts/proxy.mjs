// The Angular CLI loads this file itself, and takes no TypeScript.
const target = `http://127.0.0.1:${process.env['API_PORT'] ?? 3000}`;

export default {
  '/api': {
    target,
    /** @param {import('node:events').EventEmitter} proxy */
    // Left to itself, the proxy turns a dropped connection into a 500, and keeps a dropped stream open.
    configure: (proxy) =>
      proxy
        .on('error', (_error, _request, response) => response.destroy())
        .on('proxyRes', (answer, _request, response) =>
          answer.on('error', () => response.destroy()),
        ),
  },
  // Only the back end can write a flash message into the page.
  '^/$': {
    target,
    /** @param {import('node:http').IncomingMessage} request */
    bypass: ({ headers, url }) => (headers.cookie?.includes('demo_flash=') ? undefined : url),
  },
};
