/** Three significant digits, or a whole number from 100 on. */
export function figure(value) {
  const digits = Math.abs(value) >= 100 ? {} : { maximumSignificantDigits: 3 };
  return value.toLocaleString("en-US", { maximumFractionDigits: 0, ...digits });
}

export function withRange({ median, low, high }, format = figure) {
  return `${format(median)} (${format(low)} to ${format(high)})`;
}

export const times = (ratio) => `${ratio.toFixed(2)}×`;

/** Markdown, padded so that it reads as well in a terminal. The first row is the head. */
export function table(rows) {
  const texts = rows.map((row) => row.map(String));
  const widths = texts[0].map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  const [head, ...body] = texts;
  return [head, widths.map((width) => "-".repeat(width)), ...body].map(line).join("\n");
}
