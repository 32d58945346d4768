/** What the analyser sees of a page, whether it came from a text layer or from OCR. y grows downwards. */
export interface Page {
  /** From 1, in the whole document. */
  number?: number
  width: number
  height: number
  words: Word[]
  /** Ruling lines and the edges of shaded cells. */
  across: Rule[]
  down: Rule[]
}

export interface Word {
  /** In reading order. Right-to-left letters never share a word with other letters or with digits. */
  text: string
  left: number
  right: number
  baseline: number
  /** The type size. The analyser measures distances in this unit, the em. */
  size: number
  bold: boolean
  /** Equal for words set in the same weight, slant, size and colour. */
  look: string
  /** The name of its font, which may change within one look. */
  face?: string
  /** Its place in the order of drawing. Most producers draw a cell, or a column, to its end before the next. */
  drawn?: number
  /** Set where a space was drawn after the word, however little room it takes. */
  spaceAfter?: boolean
  /** Set where it ends a line with a hyphen that is part of its spelling. */
  keepsHyphen?: boolean
  /** Set where its letters may be wrong. */
  unsure?: boolean
}

/** A straight line: `at` is its y if it runs across, its x if it runs down. */
export interface Rule {
  at: number
  from: number
  to: number
}
