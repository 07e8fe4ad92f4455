// The engine's notation as LaTeX. Every character is either translated or escaped, so a user's
// names cannot become commands.

import type { Step } from "clausewise";

const signs: Readonly<Record<string, string>> = {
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
const escaped = (sign: string): string => signs[sign] ?? sign.replace(/[#$%&_{}]/g, "\\$&");

export function mathToLatex(text: string): string {
  return text.replace(tokens, (_, low?: string, high?: string, word?: string, sign = "") => {
    if (low) return `_{${plain(low, lowered)}}`;
    if (high) return `^{${plain(high, raised)}}`;
    return word ? `\\mathit{${escaped(word)}}` : escaped(sign);
  });
}

export function proseToLatex(text: string): string {
  return text.replace(tokens, (whole, low?: string, high?: string) => {
    if (low || high || whole in signs) return `$${low || high ? "{}" : ""}${mathToLatex(whole).trim()}$`;
    return whole.replace(/[#$%&_{}]/g, "\\$&");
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
