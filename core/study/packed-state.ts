import type { NoteId } from '../../db/ids.ts'
import type { Rating } from '../scheduling/schedule.ts'
import type { Item, RoundState, Try } from './round.ts'

// Every tap reads and rewrites a round's state, which is mostly two lists of up to 300 cards. As tuples they are a
// third of the size.

type PackedItem = [NoteId, slot: number, how?: Omit<Item, 'noteId' | 'slot'>]
type PackedTry = [NoteId, slot: number, Rating, pass?: string]

export interface PackedState extends Omit<RoundState, 'queue' | 'tries'> {
  readonly queue: PackedItem[]
  readonly tries: PackedTry[]
}

export function pack(state: RoundState): string {
  return JSON.stringify({ ...state, queue: state.queue.map(packItem), tries: state.tries.map(packTry) })
}

export function unpack(state: PackedState): RoundState {
  return { ...state, queue: state.queue.map(unpackItem), tries: state.tries.map(unpackTry) }
}

function packItem({ noteId, slot, way, pass, repair }: Item): PackedItem {
  return way || pass || repair ? [noteId, slot, { way, pass, repair }] : [noteId, slot]
}

function unpackItem([noteId, slot, how]: PackedItem): Item {
  return how ? { noteId, slot, ...how } : { noteId, slot }
}

function packTry({ noteId, slot, rating, pass }: Try): PackedTry {
  return pass === undefined ? [noteId, slot, rating] : [noteId, slot, rating, pass]
}

function unpackTry([noteId, slot, rating, pass]: PackedTry): Try {
  return { noteId, slot, rating, pass }
}
