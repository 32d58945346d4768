/** Read in order, `same` and `missing` spell the right answer, and `extra` is what was typed besides. */
export interface DifferencePart {
  text: string
  kind: 'same' | 'missing' | 'extra'
}

/** Letters are aligned while the table stays this small, then words, and past that nothing is. */
const MAX_TABLE_CELLS = 1_000_000
const UNITS = [/\P{M}\p{M}*|\p{M}+/gu, /\s+|\S+\s*/g, /.+/gs]

export function difference(expected: string, typed: string): DifferencePart[] {
  for (const unit of UNITS) {
    const [wanted, given] = [expected.normalize().match(unit) ?? [], typed.normalize().match(unit) ?? []]
    if (wanted.length * given.length <= MAX_TABLE_CELLS) return align(wanted, given)
  }
  return []
}

function align(wanted: string[], given: string[]): DifferencePart[] {
  const fold = (unit: string): string => unit.toLowerCase()
  const [a, b] = [wanted.map(fold), given.map(fold)]
  const width = b.length + 1
  const table = new Uint16Array((a.length + 1) * width)
  const common = (i: number, j: number): number => table[i * width + j] ?? 0
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      table[i * width + j] = a[i] === b[j] ? common(i + 1, j + 1) + 1 : Math.max(common(i + 1, j), common(i, j + 1))
    }
  }

  const parts: DifferencePart[] = []
  function add(kind: DifferencePart['kind'], text = ''): void {
    const last = parts.at(-1)
    if (last?.kind === kind) last.text += text
    else parts.push({ text, kind })
  }
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    if (a[i] === b[j]) {
      add('same', wanted[i++])
      j++
    } else if (j < b.length && (i === a.length || common(i, j + 1) >= common(i + 1, j))) add('extra', given[j++])
    else add('missing', wanted[i++])
  }
  return parts
}
