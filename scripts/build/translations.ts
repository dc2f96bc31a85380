import { readFileSync } from "node:fs";
import ts from "typescript";
import { FUNCTIONS_MODULES, MESSAGE_FILE } from "./one-scope";
import { replaceNodes } from "./replace-nodes";
import { messageKey } from "./translatable";

// Error messages are the largest text in functions.js. It keeps their English; the rest goes to translations.js.

type Literal = ts.StringLiteralLike | ts.TemplateExpression;

const MESSAGE_FILES = FUNCTIONS_MODULES.filter((path) => MESSAGE_FILE.test(path));
const IMPORT = `import { translatable, translatableWith } from ${JSON.stringify(require.resolve("./translatable"))};\n`;

/** By message key, the source of a function from the message's values to its other languages. */
const translations = new Map<number, string>();
const englishSources = new Map(
  MESSAGE_FILES.map((path) => [path, IMPORT + replaceNodes(readFileSync(path, "utf8"), taggedEnglish)]),
);

export function translationsScript(): string {
  return `globalThis.fitwrightTranslations = { ${[...translations].map((entry) => entry.join(": ")).join(",\n")} };`;
}

/** A module as `functions.js` is to have it. */
export function withEnglishMessages(path: string, source: string): string {
  return englishSources.get(path) ?? source;
}

/** For `phrase(en, ru, uk)`: files the other languages, and gives the code that stands for the whole call. */
function taggedEnglish(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || node.expression.getText() !== "phrase") return undefined;
  const texts = [...node.arguments];
  if (!texts.every(isLiteral)) return undefined;
  const [english, ...others] = texts as [Literal, ...Literal[]];
  const own = valuesOf(english).map((value) => value.getText());
  const more = [
    ...new Set(others.flatMap(valuesOf).flatMap((value) => (own.includes(value.getText()) ? [] : freeNames(value)))),
  ];
  const bodies = others.map((text) =>
    template(text, (value) => (own.includes(value) ? `$${own.indexOf(value)}` : value)),
  );
  const translation = `(${[...own.map((_, place) => `$${place}`), ...more].join()}) => [${bodies.join()}]`;

  // A message whose key another has taken stays whole.
  const key = messageKey(partsOf(english));
  if ((translations.get(key) ?? translation) !== translation) return undefined;
  translations.set(key, translation);
  return (more.length ? `translatableWith(${more.join()})` : "translatable") + template(english, (value) => value);
}

function isLiteral(node: ts.Node): node is Literal {
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

function partsOf(text: Literal): string[] {
  if (!ts.isTemplateExpression(text)) return [text.text];
  return [text.head.text, ...text.templateSpans.map(({ literal }) => literal.text)];
}

function valuesOf(text: Literal): ts.Expression[] {
  return ts.isTemplateExpression(text) ? text.templateSpans.map(({ expression }) => expression) : [];
}

/** The names that an expression takes from the code around it. */
function freeNames(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return node.text === "undefined" ? [] : [node.text];
  if (ts.isBlock(node) || ts.isTypeNode(node)) throw new Error(`Work out ${node.parent.getText()} before the phrase.`);
  if (ts.isPropertyAccessExpression(node)) return freeNames(node.expression);
  if (ts.isPropertyAssignment(node)) return freeNames(node.initializer);
  if (!ts.isArrowFunction(node)) return node.getChildren().flatMap(freeNames);
  const bound = node.parameters.flatMap(freeNames);
  return freeNames(node.body).filter((name) => !bound.includes(name));
}

function template(text: Literal, write: (value: string) => string): string {
  const raw = partsOf(text).map((part) => part.replace(/[\\`$]/g, "\\$&"));
  return `\`${String.raw({ raw }, ...valuesOf(text).map((value) => `\${${write(value.getText())}}`))}\``;
}
