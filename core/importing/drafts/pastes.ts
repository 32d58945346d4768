import type { DeckId } from '../../../db/ids.ts'
import { SECOND_MS } from '../../../lib/clock.ts'
import { share } from '../../../lib/statistics.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Limits } from '../../limits.ts'
import type { ReadResult } from '../../readers/reading.ts'
import { type Draft, latestDraft, updateDraft } from './draft.ts'
import { type Restored, restoreTabs, type Split } from './lost-tabs.ts'
import { applyOutcome } from './read-again.ts'
import { draftFromText, readList } from './typed.ts'

const PARTS = {
  /** A client looks for a line break in the second half of what a message can hold, and cuts there. */
  shortest: 2000,
  /** Finding none it wants, it cuts at Telegram's or Slack's limit. A command at the start takes a few characters. */
  limits: [4096, 4096 - '/add '.length, 4000],
  withinMs: 15 * SECOND_MS,
}

const SEPARATOR = /\S(?: +[-–—=] +|\t| {2,}|[,;:=|→] ?)\S/

export interface Pasted {
  readonly draft: Draft
  /** Whether the person should be asked where the rows part. */
  readonly isAmbiguous: boolean
  /** A line that was cut between two messages, as it was put together again. */
  readonly mended?: string
}

/** Undefined unless the text is rows that have lost their tabs. */
export async function draftFromRows(
  actor: LearnerScope,
  { text, name, deckId }: { text: string; name: string; deckId?: DeckId },
): Promise<Pasted | undefined> {
  const restored = restoreTabs(text)
  const result = restored && readRestored(restored, actor.installation.limits)
  if (!restored || !result?.ok) return undefined
  const { reading } = result
  const draft = await draftFromText(actor, { text: restored.text, received: text, reading, name, deckId })
  return { draft, isAmbiguous: restored.isAmbiguous }
}

/** A client sends a long paste as several messages. Undefined unless this text is the next of them. */
export async function continuePaste(actor: LearnerScope, part: string): Promise<Pasted | undefined> {
  const draft = await latestDraft(actor, 'open')
  if (draft?.source.kind !== 'text') return undefined
  const earlier = draft.source.received ?? draft.source.text
  const { lastPartLength = earlier.length, receivedAtMs = 0 } = draft.source
  const isSoon = actor.now.getTime() - receivedAtMs <= PARTS.withinMs
  if (!isSoon || lastPartLength < PARTS.shortest) return undefined
  const { text, mended } = joinParts(earlier, lastPartLength, part)
  const isAmbiguous = await refill(actor, draft, {
    received: text,
    lastPartLength: part.length,
    receivedAtMs: actor.now.getTime(),
  })
  return { draft, isAmbiguous, mended }
}

/** Reads the rows again, parted as the person has said. */
export async function splitRows(actor: LearnerScope, draft: Draft, split: Split): Promise<void> {
  const received = draft.source.kind === 'text' && draft.state === 'open' && draft.source.received
  if (received) await refill(actor, draft, { received }, split)
}

export function joinParts(earlier: string, lastPartLength: number, part: string): { text: string; mended?: string } {
  const lines = earlier.split('\n')
  const tail = lines.pop() ?? ''
  const [head = ''] = part.split('\n', 1)
  const rowPattern = [SEPARATOR, /\S \S/].find((pattern) => share(lines, (line) => pattern.test(line)) > 0.5)
  // A message loses the white space at its ends, so one that is a character short of the limit was cut after some.
  const shortBy = [0, 1].find((count) => PARTS.limits.includes(lastPartLength + count))
  const isCutInLine = shortBy !== undefined && rowPattern && !(rowPattern.test(tail) && rowPattern.test(head))
  if (!isCutInLine) return { text: `${earlier}\n${part}` }
  const gap = shortBy === 1 || /[-–—=] /.test(head.slice(0, 2)) || / [-–—=]$/.test(tail) ? ' ' : ''
  return { text: earlier + gap + part, mended: tail + gap + head }
}

/** Returns whether the rows are ambiguous. */
async function refill(
  actor: LearnerScope,
  draft: Draft,
  paste: { received: string; lastPartLength?: number; receivedAtMs?: number },
  split?: Split,
): Promise<boolean> {
  const { limits } = actor.installation
  const restored = restoreTabs(paste.received, split)
  const text = restored?.text ?? paste.received
  await updateDraft(actor, draft, { source: { kind: 'text', text, ...paste }, attempt: draft.attempt + 1 })
  await applyOutcome(actor, draft, restored && !split ? readRestored(restored, limits) : readList(text, limits))
  return restored?.isAmbiguous ?? false
}

function readRestored({ text, unsure }: Restored, limits: Limits): ReadResult {
  const result = readList(text, limits)
  if (!result.ok) return result
  const fronts = new Set(unsure)
  const rows = result.reading.rows.map((row) =>
    fronts.has(row.cells?.[0] ?? row.note.front) ? { ...row, doubt: 'unsure-split' as const } : row,
  )
  return { ...result, reading: { ...result.reading, rows } }
}
