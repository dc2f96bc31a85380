const AS_SCRIPT = {
  "−": "-",
  "·": "*",
  "^": "**",
  "²": "**2",
  "⁴": "**4",
  ";": ",",
  π: "PI",
  "√": "sqrt",
  "∛": "cbrt",
  lg: "log10",
};

/** Works out a "with the numbers" cell, such as `62.7 + 3·1.15 − √2`, as a reader with a calculator would. */
export function workedOut(numbers: unknown): number {
  const script = String(numbers)
    .replace(/([√∛])([\d.]+)/g, "$1($2)")
    .replace(/[−·^²⁴;π√∛]|lg/g, (sign) => AS_SCRIPT[sign]);
  return new Function(`with (Math) return ${script}`)();
}

/** The lines of a STEPS result whose numbers do not come to their value, and how many were worked out. */
export function audit(steps: unknown[][], within: (row: unknown[]) => number = () => 1e-9) {
  const sums = steps.filter((row) => typeof row[2] === "string" && /^[\d.+−·/()π² ]+$/.test(row[2]));
  const wrong = sums.filter((row) => !(Math.abs(workedOut(row[2]) - (row[3] as number)) <= within(row)));
  return { count: sums.length, wrong };
}
