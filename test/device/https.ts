import { execFileSync } from "node:child_process";
import { createHash, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { createServer } from "node:https";
import { findProgram, isMissing } from "../support/programs.ts";

const openssl = findProgram(["openssl"]);
export const hasNoOpenssl = isMissing(openssl, "OpenSSL", "apt-get install openssl");

let made;

/** One PEM text with a key and its certificate, and the hash by which Chromium is told to trust it. */
export function certificate() {
  if (made) return made;
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout -";
  const names = "-subj /CN=localhost -addext subjectAltName=DNS:localhost,IP:127.0.0.1";
  const pem = execFileSync(openssl, `req -x509 -days 1 ${key} ${names}`.split(" "), {
    stdio: "pipe",
  });
  const spki = new X509Certificate(pem).publicKey.export({ type: "spki", format: "der" });
  made = { pem, hash: createHash("sha256").update(spki).digest("base64") };
  return made;
}

/**
 * HTTPS on `localhost`, in front of a plain server. `log` has each request once it is answered.
 * `intercept(req, res)` may delay a request, or answer it. To a browser, `elsewhere` is another site,
 * and it shows the HTML in its query.
 */
export async function startFront(upstream) {
  const { pem } = certificate();
  const front = { upstream, log: [], intercept: undefined };

  const server = createServer({ key: pem, cert: pem }, async (req, res) => {
    const { method, url: path, headers } = req;
    if (headers.host.startsWith("127.")) {
      const html = new URL(path, front.elsewhere).searchParams.get("html");
      return res.setHeader("content-type", "text/html").end(html ?? "");
    }
    res.on("finish", () => front.log.push({ path, headers, status: res.statusCode }));
    await front.intercept?.(req, res);
    if (res.writableEnded) return;
    const options = { method, path, headers, agent: false };
    const onward = request(front.upstream, options, (answer) => {
      answer.pipe(res.writeHead(answer.statusCode, answer.rawHeaders));
    });
    req.pipe(onward.on("error", () => res.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const { port } = server.address();
  return Object.assign(front, {
    url: `https://localhost:${port}`,
    elsewhere: `https://127.0.0.1:${port}`,
    stop: () => server.close().closeAllConnections(),
  });
}
