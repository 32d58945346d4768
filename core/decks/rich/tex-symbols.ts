/** How a symbol is spaced: a relation or a binary operator stands between spaces, and a name is followed by one. */
export type SymbolClass = 'plain' | 'open' | 'binary' | 'relation' | 'punctuation' | 'name' | 'large'

const LISTS: Record<SymbolClass, string> = {
  plain:
    'alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι kappa κ lambda λ ' +
    'mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ varphi φ chi χ psi ψ ' +
    'omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω infty ∞ partial ∂ ' +
    'nabla ∇ emptyset ∅ varnothing ∅ aleph ℵ hbar ℏ ell ℓ Re ℜ Im ℑ wp ℘ prime ′ angle ∠ triangle △ square □ Box □ ' +
    'top ⊤ bot ⊥ ldots … dots … dotsc … cdots ⋯ dotsb ⋯ vdots ⋮ ddots ⋱ degree ° checkmark ✓ dagger † rangle ⟩ ' +
    'rfloor ⌋ rceil ⌉ rbrace } } } rbrack ] vert | rvert | Vert ‖ rVert ‖ | ‖ % % $ $ # # & & _ _ backslash \\ ' +
    'R ℝ N ℕ Z ℤ Q ℚ C ℂ',
  open: 'langle ⟨ lfloor ⌊ lceil ⌈ lbrace { { { lbrack [ lvert | lVert ‖ forall ∀ exists ∃ nexists ∄ neg ¬ lnot ¬',
  binary:
    'pm ± mp ∓ times × div ÷ cdot · ast ∗ star ⋆ circ ∘ bullet ∙ cap ∩ cup ∪ sqcap ⊓ sqcup ⊔ uplus ⊎ vee ∨ lor ∨ ' +
    'wedge ∧ land ∧ setminus ∖ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ bmod mod',
  relation:
    'le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ lt < gt > ne ≠ neq ≠ equiv ≡ approx ≈ cong ≅ sim ∼ simeq ≃ ' +
    'propto ∝ ll ≪ gg ≫ prec ≺ succ ≻ preceq ⪯ succeq ⪰ in ∈ notin ∉ ni ∋ subset ⊂ supset ⊃ subseteq ⊆ supseteq ⊇ ' +
    'subsetneq ⊊ nsubseteq ⊈ mid ∣ nmid ∤ parallel ∥ perp ⊥ vdash ⊢ models ⊨ coloneqq := triangleq ≜ to → ' +
    'rightarrow → leftarrow ← gets ← leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶ ' +
    'longleftarrow ⟵ Longrightarrow ⟹ implies ⟹ Longleftarrow ⟸ impliedby ⟸ Longleftrightarrow ⟺ iff ⟺ mapsto ↦ ' +
    'longmapsto ⟼ hookrightarrow ↪ uparrow ↑ downarrow ↓ rightleftharpoons ⇌ therefore ∴ because ∵ ' +
    'vartriangleleft ⊲ trianglelefteq ⊴',
  punctuation: 'colon :',
  name: 'sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp log ln lg det dim ker deg gcd arg hom Pr min max sup inf lim limsup liminf'.replace(
    /\w+/g,
    '$& $&',
  ),
  large:
    'sum ∑ prod ∏ coprod ∐ int ∫ iint ∬ iiint ∭ oint ∮ bigcap ⋂ bigcup ⋃ bigoplus ⨁ bigotimes ⨂ bigvee ⋁ bigwedge ⋀',
}

/** By command name, without the backslash. */
export const SYMBOLS = new Map(
  Object.entries(LISTS).flatMap(([kind, list]) =>
    [...list.matchAll(/(\S+) (\S+)/g)].map(([, name = '', text = '']) => [name, { text, kind: kind as SymbolClass }]),
  ),
)

const paired = (plain: string, changed: string): Map<string, string> =>
  new Map([...plain].map((character, at) => [character, [...changed][at] ?? character]))

export const SUPERSCRIPTS = paired(
  '0123456789+−=()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVWβγδθφχ′∘∗*†',
  '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ′°**†',
)
export const SUBSCRIPTS = paired('0123456789+−=()aehijklmnoprstuvxβγρφχ', '₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ')

const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ'
const LETTERS = CAPITALS + CAPITALS.toLowerCase()
const from = (first: number, count: number): string =>
  String.fromCodePoint(...Array.from({ length: count }, (_, at) => first + at))
const BOLD = paired(`${LETTERS}0123456789`, from(0x1d400, 52) + from(0x1d7ce, 10))
const SCRIPT = paired(CAPITALS, '𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵')

/** A typeface changes what a letter means: R is a ring, and ℝ the real numbers. */
export const TYPEFACES = new Map([
  ['mathbb', paired(`${CAPITALS}1`, '𝔸𝔹ℂ𝔻𝔼𝔽𝔾ℍ𝕀𝕁𝕂𝕃𝕄ℕ𝕆ℙℚℝ𝕊𝕋𝕌𝕍𝕎𝕏𝕐ℤ𝟙')],
  ['mathcal', SCRIPT],
  ['mathscr', SCRIPT],
  ['mathfrak', paired(CAPITALS.toLowerCase(), from(0x1d51e, 26))],
  ['mathbf', BOLD],
  ['boldsymbol', BOLD],
])

/** Combining marks. */
export const ACCENTS = new Map(
  Object.entries({
    bar: '\u0304',
    overline: '\u0304',
    hat: '\u0302',
    widehat: '\u0302',
    tilde: '\u0303',
    widetilde: '\u0303',
    dot: '\u0307',
    ddot: '\u0308',
    vec: '\u20d7',
  }),
)

export const FRACTIONS = new Map(
  [...'½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞'].map((fraction) => [fraction.normalize('NFKC').replace('⁄', '/'), fraction]),
)
