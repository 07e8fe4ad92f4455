// Serves dist/ on the loopback address, under a sub-path, as a course site would.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
};
const dist = new URL("../../dist/", import.meta.url).pathname;

/** `respond(path)` gives a body, or throws. Resolves to the origin and the function that stops the server. */
export async function serve(respond) {
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    try {
      const body = await respond(path);
      response
        .writeHead(200, { "Content-Type": types[extname(path)] ?? "text/plain", "Access-Control-Allow-Origin": "*" })
        .end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}

/** `alter(path, body)` may change a file on its way out. */
export async function serveSite(alter = (_, body) => body) {
  const base = "/courses/logic/";
  const { origin, close } = await serve(async (path) => {
    if (!path.startsWith(base)) throw new Error("outside the site");
    return alter(path, await readFile(join(dist, path.slice(base.length))));
  });
  return { url: origin + base, close };
}
