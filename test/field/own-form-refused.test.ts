import { describe, expect, it } from "vitest";
import { serve, submit, useBrowser } from "../browser/support.ts";
import { hasNoBrowser, launchBrowser } from "../support/browser.ts";
import { hasNoNginx, startNginx } from "./nginx.ts";
import { createPages, shown } from "./pages.ts";
import { createSite } from "./site.ts";

// Over plain HTTP, to any host but localhost, a browser sends no Sec-Fetch-Site. Only Origin is left.
describe.skipIf(hasNoBrowser || hasNoNginx)("a site's own form, over plain HTTP", () => {
  const openDevice = useBrowser(() =>
    launchBrowser(["--host-resolver-rules=MAP app.test 127.0.0.1", "--no-proxy-server"]),
  );

  async function postThroughNginx(directives) {
    const { sessions, events } = createSite({ cookie: { secure: false } });
    const port = await startNginx(await serve(createPages(sessions)), directives);
    const page = await openDevice(`http://app.test:${port}`);
    await page.goto("/form?to=/add?item=pen");
    const status = (await submit(page, "Send")).status();
    return { status, body: await shown(page), rejections: events.filter(({ reason }) => reason) };
  }

  const KEEP_HOST = "proxy_set_header Host $http_host;";

  it("is taken when the proxy keeps Host", async () => {
    expect(await postThroughNginx(KEEP_HOST)).toMatchObject({
      status: 200,
      body: { cart: ["pen"] },
    });
  });

  it("is refused with the cause when the proxy rewrites Host", async () => {
    expect(await postThroughNginx("")).toMatchObject({
      status: 403,
      body: expect.stringMatching(/proxy.*Host|Host.*proxy/s),
      rejections: [{ reason: "cross-origin", hint: expect.stringContaining("proxy") }],
    });
  });

  it("is refused with the cause under no-referrer, which makes Origin null", async () => {
    expect(
      await postThroughNginx(`${KEEP_HOST} add_header Referrer-Policy no-referrer;`),
    ).toMatchObject({
      status: 403,
      body: expect.stringContaining("Referrer-Policy"),
      rejections: [{ reason: "cross-origin", hint: expect.stringContaining("Referrer-Policy") }],
    });
  });
});
