import { share } from '../../../lib/statistics.ts'
import type { Layout, Proposer } from './layout.ts'
import { proposeAnkiText } from './layouts/anki-text.ts'
import { proposeDelimited } from './layouts/delimited.ts'
import { proposeGapped } from './layouts/gapped.ts'
import { proposeHeaded } from './layouts/headed.ts'
import { proposeJson } from './layouts/json.ts'
import { proposeLabelled } from './layouts/labelled.ts'
import { proposeMarkedLines } from './layouts/marked-lines.ts'
import { proposeRunOn } from './layouts/run-on.ts'
import { proposeStacked } from './layouts/stacked.ts'

/** Of two that fit equally, the earlier wins. */
const PROPOSERS: Proposer[] = [
  proposeAnkiText,
  proposeJson,
  proposeDelimited,
  proposeLabelled,
  proposeGapped,
  proposeMarkedLines,
  proposeRunOn,
  proposeStacked,
  proposeHeaded,
]

const SAMPLE = { characters: 40_000, lines: 400 }

export function sampleOf(text: string): string {
  const lines = text.slice(0, SAMPLE.characters).split('\n')
  const isCutShort = text.length > SAMPLE.characters && lines.length > 2
  return lines.slice(0, Math.min(SAMPLE.lines, lines.length - (isCutShort ? 1 : 0))).join('\n')
}

/** Every layout that the start of the text bears out at all, best first. */
export function rankLayouts(text: string): Layout[] {
  const sample = sampleOf(text)
  return PROPOSERS.flatMap((propose) => propose(sample))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit)
}

/** A spreadsheet that held whole lines in its first column saves each in quotes, or with empty cells after it. */
export function unwrapLines(text: string): string {
  const lines = sampleOf(text).split('\n').filter(Boolean)
  if (lines.length < 2) return text
  if (lines.every((line) => line.length < 4000 && /^"(?:[^"]|"")*"$/.test(line))) {
    return text.replace(/^"|"$/gm, '').replaceAll('""', '"')
  }
  const isTerminated = share(lines, (line) => /^[^;]*;$/.test(line)) === 1
  return isTerminated ? text.replace(/;$/gm, '') : text
}
