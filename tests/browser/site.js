import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export const SITE = fileURLToPath(new URL("../../dist/site", import.meta.url));
const SUB_PATH = "/some/course/qualopt";

/** Serves the built site on loopback under a sub-path, as a plain static host would. `intercept` may answer first. */
export async function serveSite(intercept = () => false) {
  const files = sirv(SITE, { dev: true });
  const server = createServer((request, response) => {
    if (intercept(request, response)) return;
    if (!request.url.startsWith(`${SUB_PATH}/`)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
