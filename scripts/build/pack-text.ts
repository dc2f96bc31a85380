import ts from "typescript";
import { Compilation, sources, type Compiler } from "webpack";
import { replaceNodes } from "./replace-nodes";

// A Cyrillic letter takes two bytes, which gzip does not win back. So functions.js spells Cyrillic with Latin letters,
// paired by frequency, and restores it as it loads. A tilde switches between the two alphabets.

const CYRILLIC = "аноеиртсмвлдкіпузяйьгчбцжыхшСПНфКюРєДВГОщЗТМэЕХёЛБЧї";
const LATIN = "etnraiosulcmdfhpgwbyvxkzjqSTEMNACDFHILPRGBOUWVKXYZJQ";
const CYRILLIC_RUN = new RegExp(`[${CYRILLIC}][^${LATIN}]*`, "g");

/** The name of the template tag that restores a text. The minifier must leave it free. */
export const UNPACK = "$";
const UNPACK_SOURCE = `([t])=>t.split("~").map((r,i)=>i%2?r:r.replace(/[a-z]/gi,c=>"${CYRILLIC}"["${LATIN}".indexOf(c)])).join("")`;

/** A webpack plugin that makes the texts and tables of the minified `functions.js` smaller. */
export function packText(compiler: Compiler): void {
  const name = "pack-text";
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.processAssets.tap({ name, stage: Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE + 1 }, () =>
      compilation.updateAsset("functions.js", (asset) => new sources.RawSource(packed(String(asset.source())))),
    );
  });
}

export function packed(script: string): string {
  return `(${UNPACK}=>{${replaceNodes(withLet(script), packedLiteral)}})(${UNPACK_SOURCE})`;
}

/** One keyword for every variable gzips better than two. */
function withLet(script: string): string {
  const letters = script.split("");
  replaceNodes(script, (node) => {
    if (ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.Const)
      letters.splice(node.getStart(), 5, ..."let", "", "");
    return undefined;
  });
  return letters.join("");
}

function packedLiteral(node: ts.Node): string | undefined {
  if (ts.isStringLiteral(node) && (node.parent as ts.NamedDeclaration).name !== node) {
    // A table opens with a line break, and its columns are lined up only for the reader.
    const text = node.text.startsWith("\n") ? node.text.replace(/ *\n */g, "\n").replace(/ +/g, " ") : node.text;
    // The space is for `return"…"` and `case"…"`.
    if (isWorthPacking(text)) return (/\w/.test(node.getSourceFile().text[node.pos - 1]!) ? " " : "") + unpacking(text);
    return text === node.text ? undefined : JSON.stringify(text);
  }
  if (!ts.isTemplateLiteralToken(node) || ts.isNoSubstitutionTemplateLiteral(node)) return undefined;
  const template = ts.isTemplateHead(node) ? node.parent : node.parent.parent;
  // A tag would get other parts than were written.
  if (ts.isTaggedTemplateExpression(template.parent) || !isWorthPacking(node.text)) return undefined;
  return `${ts.isTemplateHead(node) ? "`" : "}"}\${${unpacking(node.text)}}${ts.isTemplateTail(node) ? "`" : "${"}`;
}

function isWorthPacking(text: string): boolean {
  return /[а-я]{3}/.test(text) && !/[~\\`$\r]/.test(text);
}

function unpacking(text: string): string {
  const inLatin = (run: string): string => run.replace(/./g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);
  const switched = `~${text.replace(CYRILLIC_RUN, (run) => `~${inLatin(run)}~`)}`;
  return `${UNPACK}\`${switched.replace(/^~~|~$/g, "")}\``;
}
