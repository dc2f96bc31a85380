import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { packed } from "../../scripts/build/pack-text";

const run = (script) => {
  const context = { out: undefined };
  runInNewContext(packed(script), context);
  return JSON.stringify(context.out);
};

test("any text comes back as it was, in a string, a key, a template and a tagged template", () => {
  const piece = fc.constantFrom(
    "вал",
    "Ґанок ї",
    "ъёЯ",
    "H7/g6",
    "mm",
    " ",
    "~",
    "`",
    "$",
    "{",
    "\\",
    '"',
    "σ",
    "|",
    "😀",
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join("");
      const [quoted, raw] = [JSON.stringify(text), text.replace(/[\\`$]/g, "\\$&")];
      const template = `\`${raw}\${1}${raw}\``;
      const script = `out=[(()=>{return${quoted}})(),{${quoted}:1},${template},(p=>[...p])${template}]`;
      expect(run(script)).toBe(JSON.stringify([text, { [text]: 1 }, `${text}1${text}`, [text, text]]));
    }),
  );
});

test("Cyrillic is written in Latin letters", () => expect(packed('out="отвір"')).not.toContain("отвір"));

test("a table loses its alignment, and other texts keep their spaces", () => {
  expect(run(String.raw`out=["\n  0   3\n 10  18 \n","a  b"]`)).toBe(JSON.stringify(["\n0 3\n10 18\n", "a  b"]));
});
