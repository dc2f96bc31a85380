import { buildSync, type Metafile } from "esbuild";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../root";

// webpack joins modules into one scope, where names minify, only if no other script imports them. So the pages import
// the modules of functions.js through its entry.

type Output = Metafile["outputs"][string];

export const FUNCTIONS_ENTRY = join(ROOT, "src", "hosts", "excel", "functions.ts");

export const MESSAGE_FILE = /[\\/]locales[\\/].*(errors|checks)\.ts$/;

/** The files of which something is left once unused code is dropped. */
function usedModules(): string[] {
  const options = { absWorkingDir: ROOT, bundle: true, write: false, metafile: true, packages: "external" } as const;
  const [{ inputs }] = Object.values(buildSync({ ...options, entryPoints: [FUNCTIONS_ENTRY] }).metafile.outputs) as [
    Output,
  ];
  return Object.entries(inputs).flatMap(([path, { bytesInOutput }]) => (bytesInOutput > 0 ? [join(ROOT, path)] : []));
}

/** Messages, other texts, tables, then code: gzip does better on like beside like. */
const KINDS = [MESSAGE_FILE, /[\\/]locales[\\/]/, /(tables?|series)\.ts$/, /./];
const rank = (path: string): number => KINDS.findIndex((kind) => kind.test(path));

/** Our modules in `functions.js`, besides its entry. */
export const FUNCTIONS_MODULES = usedModules()
  .filter((path) => path !== FUNCTIONS_ENTRY)
  .sort()
  .sort((a, b) => rank(a) - rank(b));

function reExport(path: string, from: string, specifier: (own: string, unique: string) => string): string {
  const place = FUNCTIONS_MODULES.indexOf(path);
  const specifiers = Object.keys(createRequire(__filename)(path) as object).map((name) =>
    specifier(name, `${name}$${place}`),
  );
  return `export { ${specifiers.join(", ")} } from ${JSON.stringify(from)};\n`;
}

/** The entry, exporting all that its modules do. */
export function withEveryExport(_: string, source: string): string {
  return (
    FUNCTIONS_MODULES.map((path) => reExport(path, path, (own, unique) => `${own} as ${unique}`)).join("") + source
  );
}

/** What a page gets in place of one of those modules. */
export function takenFromEntry(path: string): string {
  return reExport(path, FUNCTIONS_ENTRY, (own, unique) => `${unique} as ${own}`);
}
