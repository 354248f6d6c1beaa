// What pdflatex can show of Unicode with the Computer Modern and AMS fonts alone.

export const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉₊₋ₙₚₖᵢ';
export const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿᵖᵏⁱ';
/** The ordinary forms of those two, in the same order. */
export const SCRIPT_CHARACTERS = '0123456789+-npki';

/** Characters that need math mode. */
export const MATH_SYMBOLS: Readonly<Record<string, string>> = {
  α: '\\alpha', β: '\\beta', γ: '\\gamma', δ: '\\delta', ε: '\\varepsilon', ζ: '\\zeta', η: '\\eta', θ: '\\theta',
  ι: '\\iota', κ: '\\kappa', λ: '\\lambda', μ: '\\mu', ν: '\\nu', ξ: '\\xi', π: '\\pi', ρ: '\\rho', σ: '\\sigma',
  τ: '\\tau', υ: '\\upsilon', φ: '\\varphi', χ: '\\chi', ψ: '\\psi', ω: '\\omega', Γ: '\\Gamma', Δ: '\\Delta',
  Θ: '\\Theta', Λ: '\\Lambda', Ξ: '\\Xi', Π: '\\Pi', Σ: '\\Sigma', Φ: '\\Phi', Ψ: '\\Psi', Ω: '\\Omega',
  ℚ: '\\mathbb{Q}', ℝ: '\\mathbb{R}', ℂ: '\\mathbb{C}', ℤ: '\\mathbb{Z}', ℕ: '\\mathbb{N}', ℍ: '\\mathbb{H}',
  '𝔽': '\\mathbb{F}', ℓ: '\\ell', '∞': '\\infty', '√': '\\surd', '−': '-', '±': '\\pm', '×': '\\times', '·': '\\cdot',
  '⋅': '\\cdot', '∘': '\\circ', '∗': '\\ast', '⊗': '\\otimes', '⊕': '\\oplus', '⋊': '\\rtimes', '⋉': '\\ltimes',
  '≀': '\\wr', '∩': '\\cap', '∪': '\\cup', '⟨': '\\langle', '⟩': '\\rangle', '≤': '\\leq', '≥': '\\geq', '≠': '\\neq',
  '≡': '\\equiv', '≅': '\\cong', '∈': '\\in', '∉': '\\notin', '⊆': '\\subseteq', '⊂': '\\subset', '∣': '\\mid',
  '∤': '\\nmid', '→': '\\to', '↦': '\\mapsto', '′': "{}'", '†': '\\dagger', '‡': '\\ddagger', '§': '\\mathsection',
  '°': '{}^\\circ', '•': '\\bullet',
};

/** Characters of running text that TeX would misread, or that the text font lacks. */
export const TEXT_SYMBOLS: Readonly<Record<string, string>> = {
  '\\': '\\texttt{\\char92}', '{': '\\texttt{\\char123}', '}': '\\texttt{\\char125}', $: '\\texttt{\\char36}',
  '^': '\\texttt{\\char94}', _: '\\texttt{\\char95}', '~': '\\texttt{\\char126}', '"': '\\texttt{\\char34}',
  '`': '\\texttt{\\char18}', '<': '\\textless{}', '>': '\\textgreater{}', '|': '\\textbar{}', '%': '\\%', '&': '\\&',
  '#': '\\#', '[': '{[}', ']': '{]}', '*': '{*}', '–': '{--}', '—': '{---}', '‘': '{`}', '’': "{'}", '“': '{``}',
  '”': "{''}", '…': '\\ldots{}', '\u00a0': '~', ß: '\\ss{}', æ: '\\ae{}', Æ: '\\AE{}', œ: '\\oe{}', Œ: '\\OE{}',
  ø: '\\o{}', Ø: '\\O{}', ł: '\\l{}', Ł: '\\L{}', ı: '\\i{}',
};

/** By combining mark. */
export const ACCENTS: Readonly<Record<string, string>> = {
  '\u0300': '`', '\u0301': "'", '\u0302': '^', '\u0303': '~', '\u0304': '=', '\u0306': 'u', '\u0307': '.',
  '\u0308': '"', '\u030a': 'r', '\u030b': 'H', '\u030c': 'v', '\u0327': 'c',
};
