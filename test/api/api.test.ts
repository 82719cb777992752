import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, it } from "vitest";

// api.txt is all that `handstamp` promises. Adding to it is fine: run this file with `--update`.
// Changing or removing a line breaks somebody's program.

const root = fileURLToPath(new URL("../..", import.meta.url));
const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** The file that `import` gets. An export with conditions may have another for `require`. */
const imported = (target) =>
  typeof target === "string" ? target : imported(target.import ?? target.default);

const entries = Object.entries(exports)
  .map(([subpath, target]) => [`handstamp${subpath.slice(1)}`, imported(target)])
  .filter(([, file]) => file.endsWith(".js"))
  .map(([name, file]) => [name, join(root, file.replace(/js$/, "d.ts"))]);

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolve = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
const isOurs = (node) => node.getSourceFile().fileName.startsWith(join(root, "dist"));

/** Adds the statements that declare `symbol`, and those of every type of ours that they mention. */
function collect(symbol, found) {
  for (const statement of (resolve(symbol).declarations ?? []).map(statementOf)) {
    if (
      !ts.isSourceFile(statement.parent ?? statement) ||
      !isOurs(statement) ||
      found.has(statement)
    )
      continue;
    found.add(statement);
    const visit = (node) => {
      const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (mentioned) collect(mentioned, found);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
}

it("is the public API in api.txt", async () => {
  const found = new Set();
  const sections = entries.map(([name, file]) => {
    const known = found.size;
    const exported = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    for (const symbol of exported) collect(symbol, found);
    const declarations = [...found]
      .slice(known)
      .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
      // The bundler numbers names that two modules share.
      .map((text) => text.replace(/\$\d+/g, ""));
    const names = exported.map((symbol) => symbol.name).sort();
    return `# ${name}\n\nexports: ${names.join(", ")}\n\n${declarations.sort().join("\n")}\n`;
  });
  await expect(sections.join("\n")).toMatchFileSnapshot("api.txt");
});
