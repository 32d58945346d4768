/** Adobe's Symbol encoding, from the codes 0x20 and 0xa0. Word stores a glyph as its code plus U+F000. */
const SYMBOL = {
  low: ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼',
  high: '€ϒ′≤⁄∞ƒ♣◆♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…|—↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
}

/** The signs of Wingdings that mean something. Word's autocorrect turns `-->` and `<=>` into these. */
const WINGDINGS: Record<number, string> = {
  32: ' ',
  223: '←',
  224: '→',
  225: '↑',
  226: '↓',
  231: '←',
  232: '→',
  233: '↑',
  234: '↓',
  239: '⇐',
  240: '⇒',
  243: '⇔',
}

const FONTS = {
  symbol: /^(Symbol(MT)?|StandardSym\w*)\b/i,
  /** LibreOffice draws Wingdings' signs from this font, under their old codes. */
  standIn: /^OpenSymbol/i,
  wingdings: /^Wingdings(-Regular)?$/i,
  dingbats: /dings|dingbat|awesome|material.?(icons|symbols)/i,
}
const RIGHT_ARROW = /[→➔➙➛-➞⭢🠂🠆🠊🠒🡒🡢🡪🡲🡺]/u
const PLAIN_ARROW = /[←↑↓↔⇐⇒⇔]/

/** What a glyph of a symbol font shows, whatever letter it claims to be. Gives nothing for other fonts. */
export function symbolOf(unicode: string, fontName: string): string | undefined {
  const point = unicode.charCodeAt(0)
  const isPrivate = point >= 0xf020 && point <= 0xf0ff
  const code = isPrivate ? point - 0xf000 : point
  if (FONTS.symbol.test(fontName)) return isPrivate ? (SYMBOL.low[code - 0x20] ?? SYMBOL.high[code - 0xa0]) : undefined
  if (isPrivate && FONTS.standIn.test(fontName)) return WINGDINGS[code] ?? '•'
  if (!FONTS.dingbats.test(fontName)) return undefined
  if (RIGHT_ARROW.test(unicode)) return '→'
  if (PLAIN_ARROW.test(unicode)) return unicode
  return (FONTS.wingdings.test(fontName) ? WINGDINGS[code] : undefined) ?? '•'
}
