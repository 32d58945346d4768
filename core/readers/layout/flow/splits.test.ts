import { expect, test } from 'vitest'
import { linesOf, pageOf } from '../../../../test/importing/pdf/pages.ts'
import { passageOf } from '../passage.ts'
import { findSplits } from './splits.ts'

function sidesBy(kind: string, line: string): string[] | undefined {
  const passage = passageOf(linesOf(pageOf([line])))
  const split = findSplits(passage).find((own) => own.kind === kind)
  return split && [passage.text.slice(0, split.from), passage.text.slice(split.to)]
}

test.each([
  ['dash', 'well-known - bekannt', 'well-known', 'bekannt'],
  ['dash', 'Dorf—village', 'Dorf', 'village'],
  ['dash', 'Bank (Geld - Haus) - bank', 'Bank (Geld - Haus)', 'bank'],
  ['sign', 'Dorf => village', 'Dorf', 'village'],
  ['leader', 'Dorf ........ village', 'Dorf', 'village'],
  ['colon', 'at 10:30: halb elf', 'at 10:30', 'halb elf'],
  ['gap', 'das Dorf\tthe village', 'das Dorf', 'the village'],
  ['question', 'What melts? Ice does.', 'What melts?', 'Ice does.'],
  ['type', '*ice age* a long cold time', 'ice age', 'a long cold time'],
  ['type', '*delta* (of a river) flat land', 'delta', '(of a river) flat land'],
  ['script', 'железная дорога railway', 'железная дорога', 'railway'],
  ['script', 'borrow vt. 借', 'borrow', 'vt. 借'],
  ['pronunciation', 'cloud /klaʊd/ Wolke', 'cloud /klaʊd/', 'Wolke'],
  ['grammar', 'thaw (v.) to melt', 'thaw', '(v.) to melt'],
  ['capitals', 'ICE AGE A long cold time', 'ICE AGE', 'A long cold time'],
])('%s parts "%s"', (kind, line, front, back) => {
  expect(sidesBy(kind, line)).toEqual([front, back])
})

test.each([
  ['dash', 'a well-known place'],
  ['colon', 'see https://example.org'],
  ['script', 'bridge (мост) over water'],
  ['type', '*all in bold*'],
])('%s does not part "%s"', (kind, line) => {
  expect(sidesBy(kind, line)).toBeUndefined()
})
