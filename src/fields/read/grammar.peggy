// One expression syntax for fields, algebraic numbers and polynomials, as GAP, Magma, Sage, OSCAR, PARI
// and papers write them. It builds the tree that syntax.ts describes, and gives no name a meaning.

{{
  const fromGlyphs = (text, glyphs) => [...text].map((glyph) => glyphs.indexOf(glyph)).join('');
  const name = (at, word, index) => ({ type: 'name', at, word, index, text: word });
  const call = (at, word, ...operands) => ({ type: 'call', at, head: name(at, word), operands });
  const integer = (at, digits) => ({ type: 'integer', at, value: BigInt(digits) });
  const negate = (operand) => ({ type: 'negative', at: operand.at, operand });
  const invert = (operand) => ({ type: 'inverse', at: operand.at, operand });
  const chain = (type, first, rest) => (rest.length === 0 ? first : { type, at: first.at, operands: [first, ...rest] });
  const root = (at, base, degree) => ({ type: 'power', at, base, exponent: invert(degree) });
}}

Input = _ PolynomialRing? Assignment? @(Printout / Quotient / Extension / Equation) (";" _)*

// The statement that introduces the variable, in Magma, Sage, OSCAR and GAP.
PolynomialRing = Assignment ("PolynomialRing" / "polynomial_ring" / "polygen" / "Indeterminate" / "X") "(" _ Rationals
  ("," _ Label)? ")" _ (";" _)*
Rationals = ("QQ" / "Rationals" / "RationalField") "()"? _

// What Sage and Magma print for a field, and LMFDB's label of a quadratic one.
Printout
  = "Number Field " ("in " Name)? "with defining polynomial" _ @Polynomial ("over the Rational Field" / "with " .*)? _
  / "Cyclotomic Field of order" _ n:Number "and degree" _ Number { return call(offset(), 'CF', n); }
  / "Rational Field" _ { return name(offset(), 'Q'); }
  / kind:$("Real" / "Complex") " Field with" _ Number "bits of precision" _ { return name(offset(), kind); }
  / p:Number "-adic Field" .* { return call(offset(), 'Qp', p); }
  / "2." real:[02] "." size:$Digit+ ".1" _ {
    return call(offset(), 'QuadraticField', integer(offset(), (real === '0' ? '-' : '') + size));
  }
Polynomial = f:Sum { return call(offset(), 'NumberField', f); }

// K.<a> = …, K<a> := … and K, a = …
Assignment = Name ("."? "<" _ Name ">" _ / "," _ Name)? (":=" / "=") _

Quotient = base:Name "[" _ Name "]" _ "/" _ f:(OpenAngle @Sum CloseAngle / Sum) {
  return call(offset(), 'extension', base, f);
}

Extension = "ext" _ "<" _ base:Sum "|" _ f:Sum ">" _ { return call(offset(), 'extension', base, f); }

Equation = left:Sum right:("=" _ @Sum)? { return chain('sum', left, right === null ? [] : [negate(right)]); }

Sum = first:Product rest:("+" _ @Product / Minus term:Product { return negate(term); })* {
  return chain('sum', first, rest);
}

Product = first:Signed rest:NextFactor* { return chain('product', first, rest); }

NextFactor = Times @Signed / Over factor:Signed { return invert(factor); } / !(Digit / "over " / "with ") @Power

Signed = Minus operand:Power { return negate(operand); } / ("+" _)? @Power

Power = base:(Radical / Applied) exponent:Exponent? {
  return exponent === null ? base : { type: 'power', at: base.at, base, exponent };
}

Exponent
  = ("^" / "**") _ @Operand
  / minus:"⁻"? digits:$[⁰¹²³⁴⁵⁶⁷⁸⁹]+ _ {
    return integer(offset(), (minus === null ? '' : '-') + fromGlyphs(digits, '⁰¹²³⁴⁵⁶⁷⁸⁹'));
  }

Operand = Minus operand:Atom { return negate(operand); } / Atom

Radical = degree:RadicalSign _ base:Operand { return root(offset(), base, degree); }

RadicalSign
  = "\\sqrt[" _ @Number "]"
  / ("√" / "\\"? "sqrt"i / "SquareRoot") { return integer(offset(), 2); }
  / ("∛" / "cbrt"i) { return integer(offset(), 3); }
  / "∜" { return integer(offset(), 4); }

// A bracket after a small letter is a product, as in x(x + 1)^2 + 1, unless the letter is q for Q.
Applied
  = Name "!" _ list:Atom { return call(offset(), 'Polynomial', list); }
  / !([a-pr-z] _ "(") head:Name suffixes:Suffix|..20| { return suffixes.reduce((tree, apply) => apply(tree), head); }
  / Atom

Suffix
  = operands:("(" _ @Operands ")" _ / "[" _ @Operands "]" _) {
    return (head) => ({ type: 'call', at: head.at, head, operands });
  }
  / "." method:Name "(" _ operands:Operands ")" _ {
    return (self) => ({ type: 'call', at: method.at, head: method, operands: [self, ...operands] });
  }
  / ("⁺" / "^" _ ("+" !Digit / "{" _ "+" _ "}") / "+" &(_ !.)) _ {
    return (field) => call(field.at, 'maximal_real_subfield', field);
  }
  / "^" _ units:(Generated / "{" _ @Generated "}" _) { return (field) => call(field.at, 'fixed_field', field, units); }

Generated = OpenAngle operands:Operands CloseAngle { return { type: 'list', at: offset(), operands }; }

// Names for generators, and precisions, do not change the field.
Operands = operands:(Option { return []; } / Sum)|.., [,;:] _| { return operands.flat(); }

Option = (Name (":=" / "=") _ (Label / "(" _ Label ("," _)? ")" _ / Sum)) / Label

Label = ("'" [^']* "'" / '"' [^"]* '"' / ":" Word) _

Atom
  = Number
  / "\\frac" _ top:Braced bottom:Braced { return chain('product', top, [invert(bottom)]); }
  / Name
  / "(" _ @Sum ")" _
  / Braced
  / "[" _ operands:Operands "]" _ { return { type: 'list', at: offset(), operands }; }

Braced = "{" _ @Sum "}" _

Number = whole:$Digit+ decimals:("." @$Digit+)? _ {
  const scale = decimals === null ? [] : [invert(integer(offset(), '1' + '0'.repeat(decimals.length)))];
  return chain('product', integer(offset(), whole + (decimals ?? '')), scale);
}

Name = tree:(word:Word index:Index? { return { ...name(offset(), word, index ?? undefined), text: text() }; }) _ {
  return tree;
}

Word
  = ("\\mathbb" / "\\mathbf") _ @("{" @$[A-Z] "}" / [A-Z])
  / "$.1" { return 'x'; }
  / letter:[ℚℝℂ] { return letter.normalize('NFKC'); }
  / [α-ω]
  / !("\\rangle" / "\\cdot" / "\\frac") "\\"? @$([a-zA-Z]+ ("_" [a-zA-Z]+)*)

Index
  = digits:("_"? @$Digit+ / "_{" @$Digit+ "}") { return BigInt(digits); }
  / digits:$[₀-₉]+ { return BigInt(fromGlyphs(digits, '₀₁₂₃₄₅₆₇₈₉')); }

Digit = [0-9]
Minus = [-−–] _
Times = ([*·×⋅] / "\\cdot") _
Over = "/" "/"? _
OpenAngle = ([<⟨] / "\\langle") _
CloseAngle = ([>⟩] / "\\rangle") _

_ "space" = ([ \t\r\n\u00a0\u2009] / "$" !".1" / "\\left" / "\\right" / "\\" [,()])*
