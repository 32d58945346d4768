import { commonest, share } from '../../lib/statistics.ts'
import type { NoteContent } from '../decks/note-content.ts'
import { scriptOf } from './columns/script.ts'
import type { Doubt } from './reading.ts'

const USUAL = { sampleNotes: 1000, fewestNotes: 8, scriptShare: 0.85, timesLonger: 6, shortestLong: 60 }

function sideChecker(texts: string[]): (text: string) => Doubt | undefined {
  if (texts.length < USUAL.fewestNotes) return () => undefined
  const median = texts.map((text) => text.length).sort((a, b) => a - b)[texts.length >> 1] ?? 0
  const scripts = texts.flatMap((text) => scriptOf(text) ?? [])
  const usual = commonest(scripts)
  const isOneScript = share(scripts, (script) => script === usual) >= USUAL.scriptShare
  return (text) => {
    if (text.length > Math.max(USUAL.shortestLong, median * USUAL.timesLonger)) return 'unusual-length'
    return isOneScript && (scriptOf(text) ?? usual) !== usual ? 'unusual-script' : undefined
  }
}

/** Learns what these notes are like, to tell which of them a learner should look at. */
export function doubtFinder(notes: NoteContent[]): (note: NoteContent) => Doubt | undefined {
  const step = Math.ceil(notes.length / USUAL.sampleNotes)
  const sample = notes.filter((_, at) => at % step === 0)
  const checkFront = sideChecker(sample.flatMap(({ front }) => front || []))
  const checkBack = sideChecker(sample.flatMap(({ back }) => back || []))
  return ({ front, back }) => {
    if (front.includes('\ufffd') || back.includes('\ufffd')) return 'unsure-letters'
    if (front && front === back) return 'same-sides'
    return checkFront(front) ?? checkBack(back)
  }
}
