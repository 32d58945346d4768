import { last, neighbours, type Run, runsOf, share } from '../../../../lib/statistics.ts'
import { isWhole, keepsLook, mayOverflow, merged, type Row, type Table } from './strips.ts'

/** Steps are in ems. */
const RULED = {
  fewestSlabs: 3,
  /** Of the slabs, the share that must hold one row for all to be taken so. */
  singly: 0.7,
  /** Lines within a cell are seldom this far apart. */
  paddedStep: 1.45,
  sameStep: 0.14,
}

/** Where nearly every row has its rule, the rules know better than the spacing. A slab lies between two rules. */
export function byRules(rows: Row[], { limits }: Table, rowStep: number): Row[] {
  const slabs = runsOf(rows, ([first], [above]) => first.ruledAbove || first.hasRuling !== above.hasRuling)
  const opensRow = ([first]: Row, above: Row) =>
    isWhole([first]) && isWhole(above) && !mayOverflow(above, first, limits)
  const rowsIn = (slab: Row[]) => 1 + neighbours(slab).filter(([above, row]) => opensRow(row, above)).length
  // A box round a term and its meaning may hold a second line of each, but more are a list.
  const isBox = (slab: Run<Row>) => slab[0][0].hasRuling && rowsIn(slab) <= 2
  const bodies = slabs.filter((slab) => isWhole(slab.flat()))
  const singly = share(bodies, (slab) => isBox(slab) || rowsIn(slab) === 1)
  const areFewBoxes = bodies.every((slab) => isBox(slab) && slab.filter(isWhole).length <= 2)
  if (singly < RULED.singly || (bodies.length < RULED.fewestSlabs && !areFewBoxes)) return rows

  return slabs.flatMap((slab, index) => {
    if (isBox(slab)) return [merged(slab)]
    if (rowsIn(slab) > 2) return slab
    // No rule closes the first and the last slab, so they may hold text from outside the table.
    const isOpen = index === 0 || index === slabs.length - 1
    const isApart = (row: Row, above: Row) => {
      const [first] = row
      const isPadded = first.step > Math.max(RULED.paddedStep, rowStep - RULED.sameStep)
      if (first.spans || last(above).spans) return true
      if (opensRow(row, above)) return isOpen || isPadded
      if (isWhole(above)) return isPadded && (isOpen || (!!first.cells[0] && !keepsLook(above, first)))
      // A heading, where the table has no rule over its first row.
      return index === 0 || isPadded || (!!first.cells[0] && !keepsLook(above, { ...first, filled: [0] }))
    }
    return runsOf(slab, isApart).map(merged)
  })
}
