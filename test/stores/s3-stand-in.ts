import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** Objects in memory behind S3's protocol. Like S3, it lists them in order, a page at a time. */
export async function startS3({ pageSize = 1000 } = {}) {
  const objects = new Map();

  function list(query) {
    const [prefix, after] = [query.get("prefix") ?? "", query.get("continuation-token") ?? ""];
    const names = [...objects.keys()].filter((name) => name.startsWith(prefix) && name > after);
    const page = names.sort().slice(0, pageSize);
    const isTruncated = names.length > pageSize;
    return [
      `<?xml version="1.0"?><ListBucketResult><IsTruncated>${isTruncated}</IsTruncated>`,
      isTruncated ? `<NextContinuationToken>${page.at(-1)}</NextContinuationToken>` : "",
      ...page.map((name) => `<Contents><Key>${name}</Key></Contents>`),
      "</ListBucketResult>",
    ].join("");
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://s3.test");
    const name = decodeURIComponent(pathname.slice("/bucket/".length));
    if (!name) return response.end(list(searchParams));
    if (request.method === "GET") {
      return response.writeHead(objects.has(name) ? 200 : 404).end(objects.get(name));
    }
    if (request.method === "PUT") objects.set(name, await text(request));
    else objects.delete(name);
    response.writeHead(request.method === "PUT" ? 200 : 204).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    options: {
      endpoint: `http://127.0.0.1:${server.address().port}`,
      bucket: "bucket",
      region: "test",
      accessKeyId: "test",
      secretAccessKey: "test",
    },
    clear: () => objects.clear(),
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
