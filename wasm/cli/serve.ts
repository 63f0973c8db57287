import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { DEFAULT_PORT, UsageError } from "./arguments.js";
import { print } from "./terminal.js";

const HOST = "127.0.0.1";
/** Saved cases belong to an address, so the next ports are tried in order before any free one is taken. */
const USUAL_PORTS = [...Array.from({ length: 10 }, (_, i) => DEFAULT_PORT + i), 0];

async function listen(server: Server, ports: number[]): Promise<number> {
  let code: string | undefined;
  for (const port of ports) {
    try {
      await once(server.listen(port, HOST), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      code = (error as NodeJS.ErrnoException).code;
    }
  }
  const why = code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`;
  throw new UsageError(`Port ${ports[0]} ${why}. Give another with --port, or --port 0 for any free one.`);
}

export async function serve(port: string | undefined): Promise<void> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536)) {
    throw new UsageError(`--port must be a whole number from 0 to 65535, not “${port}”.`);
  }
  const site = fileURLToPath(new URL("../site", import.meta.url));
  if (!existsSync(`${site}/index.html`)) throw new UsageError("The page is not built. Run: npm run build");

  // `dev` looks each file up when it is asked for, so that a new build does not leave the server with a stale list.
  const files = sirv(site, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader("X-Content-Type-Options", "nosniff"),
  });
  const server = createServer((request, response) => {
    try {
      if (request.method === "GET" || request.method === "HEAD") files(request, response);
      else response.writeHead(405, { Allow: "GET, HEAD" }).end();
    } catch {
      response.writeHead(400).end();
    }
  });
  const chosen = await listen(server, port === undefined ? USUAL_PORTS : [Number(port)]);
  print(`Qualopt is at http://${HOST}:${chosen}/ (Ctrl+C stops it)`);
  if (port === undefined && chosen !== DEFAULT_PORT) {
    print(`Port ${DEFAULT_PORT} is in use. Cases saved in the browser at that port do not show at this one.`);
  }
}
