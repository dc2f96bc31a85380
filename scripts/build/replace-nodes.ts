import ts from "typescript";

/** The source, with each outermost node for which `replace` gives a text replaced by that text. */
export function replaceNodes(source: string, replace: (node: ts.Node) => string | undefined): string {
  let [result, copied] = ["", 0];
  const visit = (node: ts.Node): void => {
    const text = replace(node);
    if (text === undefined) return ts.forEachChild(node, visit);
    result += source.slice(copied, node.getStart()) + text;
    copied = node.end;
  };
  visit(ts.createSourceFile("source.ts", source, ts.ScriptTarget.Latest, true));
  return result + source.slice(copied);
}
