// The LaTeX of the lessons, as MathML and as words.

import temml from "temml";

// The first argument of \is and \isnt names a figure, which a test compares with the second.
const FIGURE_NAME = /\\is(?:nt)?\{[^}]*\}/g;
// Inside its braces, a leading minus would be spaced as a sign even where it is an operator.
const SIGNED_FIGURE = /\\is(?:nt)?\{[^}]*\}\{-/g;

export function typeset(latex, displayMode) {
  // The font's primes are already small and raised, so they are set as text and not as scripts.
  const withPrimes = latex
    .replace(SIGNED_FIGURE, "-{")
    .replace(FIGURE_NAME, "")
    .replace(/'{1,3}/g, (marks) => `\\text{${"′″‴"[marks.length - 1]}}`);
  return temml
    .renderToString(withPrimes, { displayMode, throwOnError: true })
    .replace(/<mtext>([′″‴])<\/mtext>/g, '<mo lspace="0.05em" rspace="0">$1</mo>');
}

export function inWords(latex) {
  return latex
    .replace(FIGURE_NAME, "")
    .replace(/\\d?frac\{([^}]*)\}\{([^}]*)\}/g, "$1 over ($2)")
    .replaceAll("\\leftarrow", "becomes")
    .replace(/'{1,3}/g, (marks) => ` ${["", "double ", "triple "][marks.length - 1]}prime `)
    .replaceAll("^2", " squared ")
    .replaceAll("^", " to the ")
    .replaceAll("-", " minus ")
    .replace(/\\,|[\\_{}]/g, " ")
    .replace(/ +/g, " ");
}
