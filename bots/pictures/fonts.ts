import { fileURLToPath } from 'node:url'
import { GlobalFonts } from '@napi-rs/canvas'

const BUNDLED = 'Deckhand Sans'

/**
 * The canvas falls back only on families that are named, so these are tried for other scripts and for emoji. Of a font
 * collection it sees only the first, which for Noto's CJK may be any region's.
 */
const FALLBACKS =
  /^(Noto Sans (CJK \w+|Arabic|Hebrew|Thai|Devanagari|Bengali|Tamil|Telugu|Kannada|Malayalam|Gujarati|Gurmukhi|Oriya|Sinhala|Khmer|Lao|Myanmar|Ethiopic|Thaana|Georgian|Armenian)|(Noto|Apple) Color Emoji|Segoe UI( Emoji)?|PingFang SC|Microsoft YaHei|Arial Unicode MS|DejaVu Sans|WenQuanYi .*)$/

for (const weight of ['Regular', 'Bold']) {
  const path = fileURLToPath(new URL(`../../assets/fonts/NotoSans-${weight}.ttf`, import.meta.url))
  if (!GlobalFonts.registerFromPath(path, BUNDLED)) throw new Error(`The font ${path} could not be loaded`)
}

const installed = GlobalFonts.families.map(({ family }) => family).filter((family) => FALLBACKS.test(family))
// DejaVu has plain versions of many emoji and scripts, which would hide the better ones.
installed.sort((a, b) => Number(a.startsWith('DejaVu')) - Number(b.startsWith('DejaVu')))

export const FONT_FAMILY = [BUNDLED, ...installed].map((family) => `"${family}"`).join(', ')
