import type { LearnerId } from '../../db/ids.ts'
import { groupBy } from '../../lib/statistics.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type MyGroup, may } from './group.ts'
import { membersOf } from './members.ts'

/** Fewer people's answers than this are never added into a total. */
export const SMALLEST_SAMPLE = 3

/** Whose answers these are, and what the person was told when they gave them. */
export interface Source {
  readonly learnerId: LearnerId
  /** `open`: played in front of a chat. `shared`: the group's owner may see it. `private`: it counts only in totals. */
  readonly terms: 'open' | 'shared' | 'private'
  /** No more answers can join its batch. A total that still grows shows each answer as it arrives. */
  readonly isFinal: boolean
}

/** A person has at most one for each item of a batch. */
export interface Answer extends Source {
  /** The drill, quiz or week that it belongs to. An answer is in one batch only, so totals cannot be subtracted. */
  readonly batch: string
  /** The note or the question. */
  readonly item: number
  readonly isRight: boolean
}

export interface Reader {
  /** None for a whole chat. */
  readonly id?: LearnerId
  /** Those who share their answers with this reader now. */
  readonly sharers: ReadonlySet<LearnerId>
}

export const WHOLE_CHAT: Reader = { sharers: new Set() }

export function readerAlone({ learner }: LearnerScope): Reader {
  return { id: learner.id, sharers: new Set() }
}

/** Sharing takes the group's rule, the member's agreement, the owner's role, and no block between the two. */
export async function readerIn(actor: LearnerScope, group: MyGroup): Promise<Reader> {
  if (!group.rules.ownerSeesResults || !may(group, 'see-results')) return readerAlone(actor)
  const blocked = await blockedEitherWay(actor)
  const agreed = (await membersOf(actor, group.id)).filter((each) => each.sharesResults && !blocked.has(each.learnerId))
  return { id: actor.learner.id, sharers: new Set(agreed.map(({ learnerId }) => learnerId)) }
}

/** The one rule for who may learn what of whose answers. Lists of answers go through it by `disclose`. */
export function mayLearn(reader: Reader, { learnerId, terms, isFinal }: Source): 'name' | 'total' | 'nothing' {
  // Even a player's own verdict waits for the reveal, or they could tell the others.
  if (terms === 'open') return isFinal ? 'name' : 'nothing'
  if (learnerId === reader.id || (terms === 'shared' && reader.sharers.has(learnerId))) return 'name'
  return isFinal ? 'total' : 'nothing'
}

export interface Total {
  readonly batch: string
  readonly item: number
  readonly answers: number
  /** A lower bound where it holds answers that are not in `named`. */
  readonly misses: number
}

export interface Disclosed<Given extends Answer> {
  /** The answers that the reader may see with their giver. */
  readonly named: Given[]
  /** One for each item of each batch that has anything to show. */
  readonly totals: Total[]
  /** How many answers `totals` leaves out, for now or for good. */
  readonly withheld: number
}

/** All that a reader may be shown of these answers. No miss outside `named` can be traced to a person from it. */
export function disclose<Given extends Answer>(reader: Reader, answers: readonly Given[]): Disclosed<Given> {
  const byVerdict = groupBy(answers, (answer) => mayLearn(reader, answer))
  const named = byVerdict.get('name') ?? []
  const totals = new Map<string, Total>()
  let counted = 0

  function add(sample: readonly Answer[], mostMisses: number): void {
    const [{ batch, item }] = sample as [Answer]
    const before = totals.get(`${batch} ${item}`) ?? { answers: 0, misses: 0 }
    const misses = Math.min(sample.filter(({ isRight }) => !isRight).length, mostMisses)
    totals.set(`${batch} ${item}`, {
      batch,
      item,
      answers: before.answers + sample.length,
      misses: before.misses + misses,
    })
    counted += sample.length
  }

  for (const answer of named) add([answer], 1)
  // The owner may once have seen the shared answers, so they do not help to hide the private ones.
  const samples = groupBy(byVerdict.get('total') ?? [], ({ batch, item, terms }) => `${batch} ${item} ${terms}`)
  // Top-coding: "all missed" reads as "all but one". Someone in a chat also knows their own answer, so there it is two.
  const margin = reader.id === undefined ? 2 : 1
  for (const sample of samples.values()) if (sample.length >= SMALLEST_SAMPLE) add(sample, sample.length - margin)

  const inOrder = [...totals.values()].sort((a, b) => a.item - b.item || a.batch.localeCompare(b.batch))
  return { named, totals: inOrder, withheld: answers.length - counted }
}
