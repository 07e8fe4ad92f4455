// The engine's notation as LaTeX. Signs and Greek letters are translated and LaTeX's own characters are
// escaped, so a user's names cannot become commands. Letters of other scripts stay as they are.

import type { Step } from "clausewise";

const greek =
  "αalpha βbeta γgamma δdelta εepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau " +
  "υupsilon φphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

const signs: Readonly<Record<string, string>> = {
  ...Object.fromEntries(greek.split(" ").map((word) => [word.charAt(0), `\\${word.slice(1)} `])),
  "¬": "\\neg ",
  "∧": "\\land ",
  "∨": "\\lor ",
  "→": "\\rightarrow ",
  "↔": "\\leftrightarrow ",
  "⊕": "\\oplus ",
  "⊥": "\\bot ",
  "⊤": "\\top ",
  "∀": "\\forall ",
  "∃": "\\exists ",
  "∈": "\\in ",
  "…": "\\dots ",
  "−": "-",
  "\\": "\\backslash ",
  "^": "\\hat{}",
  "~": "\\sim ",
};

const lowered = "₀₁₂₃₄₅₆₇₈₉";
const raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻";
const tokens = new RegExp(`([${lowered}]+)|([${raised}]+)|(\\p{L}[\\p{L}\\d_]+)|(.)`, "gsu");
const plain = (run: string, from: string): string =>
  [...run].map((sign) => "0123456789()+-".charAt(from.indexOf(sign))).join("");
const escaped = (text: string): string =>
  [...text].map((sign) => signs[sign] ?? sign.replace(/[#$%&_{}]/, "\\$&")).join("");

export function mathToLatex(text: string): string {
  return text.replace(tokens, (_, low?: string, high?: string, word?: string, sign = "") => {
    if (low) return `_{${plain(low, lowered)}}`;
    if (high) return `^{${plain(high, raised)}}`;
    return word ? `\\mathit{${escaped(word)}}` : escaped(sign);
  });
}

export function proseToLatex(text: string): string {
  return text.replace(tokens, (whole, low?: string, high?: string) => {
    if (low || high || [...whole].some((sign) => sign in signs))
      return `$${low || high ? "{}" : ""}${mathToLatex(whole).trim()}$`;
    return escaped(whole);
  });
}

/** Lines such as "y = x₁ ∧ x₃". */
export function equationsToLatex(lines: readonly string[]): string {
  const rows = lines.map((line) => `  {}${mathToLatex(line).replace(" = ", " &= ")}`);
  return `\\begin{align*}\n${rows.join(" \\\\\n")}\n\\end{align*}\n`;
}

export function stepsToLatex(steps: readonly Step[]): string {
  const rows = steps.flatMap(({ heading, number, statement, text }) => [
    ...(heading ? [`  \\multicolumn{3}{l}{\\emph{${proseToLatex(heading)}}} \\\\`] : []),
    `  ${number}. & $${mathToLatex(statement)}$ & ${proseToLatex(text)} \\\\`,
  ]);
  return `\\begin{tabular}{rlp{8cm}}\n${rows.join("\n")}\n\\end{tabular}\n`;
}
