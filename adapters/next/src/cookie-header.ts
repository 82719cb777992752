/**
 * Only the jar shows what an action or the proxy has set during this request. But it decodes values
 * and keeps one of each name, so a cookie that it has not changed is taken from the header.
 */
export function updateCookies(
  header: string,
  jar: readonly { name: string; value: string }[],
): string {
  const received = new Map<string, string[]>();
  for (const pair of header.split(/; */)) {
    const [name = "", ...rest] = pair.split("=");
    const values = received.get(name) ?? [];
    values.push(rest.join("="));
    received.set(name, values);
  }

  for (const { name, value } of jar) {
    if (received.get(name)?.some((each) => decode(each) === value)) continue;
    received.set(name, value ? [encodeURIComponent(value)] : []);
  }
  received.delete("");
  return [...received].flatMap(([name, all]) => all.map((each) => `${name}=${each}`)).join("; ");
}

function decode(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
