/** A cache provider that only sets headers, as those for CDNs do. */
export default () => ({ name: "cdn", async invalidate() {} });
