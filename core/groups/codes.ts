import { randomInt } from 'node:crypto'

/** No look-alike characters. A code of ten cannot be guessed within the rate limit. */
const ALPHABET = 'ABCDEFGHJKMNPQRSTUVWXYZ23456789'
const LENGTH = 10

export function newCode(): string {
  return Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
}

/** Takes it in either case, with spaces or hyphens, or as the end of a pasted link. */
export function readCode(typed: string): string {
  return typed
    .slice(typed.lastIndexOf('_') + 1)
    .replace(/[^a-z0-9]/gi, '')
    .toUpperCase()
}
