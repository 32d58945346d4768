import { Argument, InvalidArgumentError } from 'commander'
import { learnerId } from '../../db/ids.ts'

export function idIn(text: string): number {
  if (!/^#?[1-9]\d{0,14}$/.test(text)) throw new InvalidArgumentError('It should be a whole number above 0.')
  return Number(text.replace('#', ''))
}

/** `Number` alone reads an empty argument as 0. Core checks the range. */
export function numberIn(text: string): number {
  return text.trim() === '' ? Number.NaN : Number(text)
}

export function learner(name = '<learner>'): Argument {
  return new Argument(name, 'an id, as "admin people" shows it').argParser((text) => learnerId.parse(idIn(text)))
}
