import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST } from "./root";

function kilobytes(names: readonly string[]): number {
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0) / 1000;
}

/** What a built page loads or links to. */
export function linksOf(page: string): string[] {
  return [...readFileSync(join(DIST, page), "utf8").matchAll(/(?:src|href)="([^"?]+)/g)].map(([, link]) => link!);
}

export function functionsKilobytes(): number {
  return kilobytes(["functions.js"]);
}

/** All of ours that `taskpane.html` loads besides. */
export function paneKilobytes(): number {
  const own = linksOf("taskpane.html").filter((link) => !link.includes("//") && link !== "functions.js");
  return kilobytes(["taskpane.html", ...own]);
}
