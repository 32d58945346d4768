/** Both ends are included. `to` is infinite in a range that runs to the last page. */
export interface PageRange {
  from: number
  to: number
}

const RANGE = /^(\d{1,6})(-(\d{1,6})?)?$/

/** Parses `3,180-190` or `180-`, however the dashes and commas were typed. Gives nothing for any other text. */
export function parsePageRanges(text: string): PageRange[] | undefined {
  const parts = text
    .normalize('NFKC')
    .replace(/\s*(?:[\p{Pd}−]|\.{2,3})\s*/gu, '-')
    .split(/[\s,;、]+/)
    .filter(Boolean)
  const ranges: PageRange[] = []
  for (const part of parts) {
    const [, first, dash, end] = RANGE.exec(part) ?? []
    const from = Number(first)
    const to = dash ? Number(end ?? Infinity) : from
    if (!(from >= 1 && to >= from)) return undefined
    ranges.push({ from, to })
  }
  return ranges.length > 0 ? ranges : undefined
}

/** The chosen pages in order, each once. A range may run past the last page, but none may begin there. */
export function pagesIn(ranges: readonly PageRange[], pageCount: number): number[] | undefined {
  if (ranges.some(({ from }) => from > pageCount)) return undefined
  const all = Array.from({ length: pageCount }, (_, index) => index + 1)
  return all.filter((page) => ranges.some(({ from, to }) => page >= from && page <= to))
}

export function formatPageRanges(ranges: readonly PageRange[]): string {
  return ranges.map(({ from, to }) => (from === to ? `${from}` : `${from}-${to === Infinity ? '' : to}`)).join(',')
}
