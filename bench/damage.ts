// The slips that a student makes in copying an equation, made one at a time in its canonical text.

const SUBSCRIPT = /(?<=[A-Za-z)\]])\d+(?![\d.])/g;

function replaced(text: string, { index, 0: old }: RegExpExecArray, by: string): string {
  return text.slice(0, index) + by + text.slice(index + old.length);
}

/** With one subscript dropped, or off by one. */
export function withWrongSubscript(equation: string): string[] {
  return [...equation.matchAll(SUBSCRIPT)].flatMap((match) => {
    const count = Number(match[0]);
    return [...new Set([1, count - 1, count + 1])]
      .filter((wrong) => wrong > 0 && wrong !== count)
      .map((wrong) => replaced(equation, match, wrong === 1 ? "" : `${wrong}`));
  });
}

export function withoutOneCharge(equation: string): string[] {
  return [...equation.matchAll(/(?<!\be)\^\d*[+-]/g)].map((match) => replaced(equation, match, ""));
}

/** With some of these species left out, where both sides keep another. */
export function without(equation: string, formulas: readonly string[]): string[] {
  const isLeftOut = (term: string): boolean => formulas.includes(term.replace(/\((?:s|l|g|aq)\)$/, ""));
  const sides = equation.split(/ (?:->|<=>) /).map((side) => side.split(" + "));
  const kept = sides.map((side) => side.filter((term) => !isLeftOut(term)));
  return sides.flat().some(isLeftOut) && kept.every((side) => side.length > 0)
    ? [kept.map((side) => side.join(" + ")).join(" -> ")]
    : [];
}
