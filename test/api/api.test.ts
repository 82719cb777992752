import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "../support/commands.ts";
import { declarationFiles } from "./declaration-files.ts";

// api.txt is all that `handstamp` promises. Adding to it is fine: run this file with `--update`.
// Taking anything away breaks somebody's program, which test/release/api.test.ts checks.

const entries = Object.entries(declarationFiles(root));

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
    const isTopLevel = statement.parent && ts.isSourceFile(statement.parent);
    if (!isTopLevel || !isOurs(statement) || found.has(statement)) continue;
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
