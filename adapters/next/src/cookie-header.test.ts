import { expect, it } from "vitest";
import { updateCookies } from "./cookie-header.ts";

it.each([
  ["keeps another library's spelling", "a=x==; b=s%3A1; c=%", { a: "x==", b: "s:1" }, null],
  ["keeps two cookies of one name", "a=1; a=2", { a: "2" }, null],
  ["replaces what has been set", "a=1; a=2; b=3", { a: "new", b: "3" }, "a=new; b=3"],
  ["drops what has been cleared", "a=1; b=2", { a: "", b: "2" }, "b=2"],
  ["adds a first cookie, as the browser will send it", "", { a: "x; y" }, "a=x%3B%20y"],
])("%s", (_name, header, values, expected) => {
  const jar = Object.entries(values).map(([name, value]) => ({ name, value }));
  expect(updateCookies(header, jar)).toBe(expected ?? header);
});
