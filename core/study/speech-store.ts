import { createHash } from 'node:crypto'
import type { Selectable } from 'kysely'
import type { SpeechTables } from '../../db/tables/speech.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { CoreDeps, Scope } from '../scope.ts'
import type { Utterance, Voice } from '../voice.ts'

export type Speech = Pick<Selectable<SpeechTables['speech']>, 'voice' | 'mp3' | 'ipa'>

/** It is made again when next needed, and so nobody's words stay here for good. */
export const KEEP_SPEECH_DAYS = 90

export function speechKey({ language, text }: Utterance): string {
  return createHash('sha256').update(`${language}\n${text}`).digest('base64url')
}

export function voicesFor({ installation }: Pick<Scope, 'installation'>, language: string): Voice[] {
  return installation.voices.filter((voice) => voice.speaks(language))
}

export function loadSpeech({ tx }: Scope, utterance: Utterance): Promise<Speech | undefined> {
  const key = speechKey(utterance)
  return tx.selectFrom('speech').select(['voice', 'mp3', 'ipa']).where('key', '=', key).executeTakeFirst()
}

/** Those that the best voice for their language has yet to say. */
export async function unspoken(scope: Scope, utterances: readonly Utterance[]): Promise<Utterance[]> {
  const wanted = new Map(utterances.map((utterance) => [speechKey(utterance), utterance]))
  if (wanted.size === 0) return []
  const made = await scope.tx
    .selectFrom('speech')
    .select(['key', 'voice'])
    .where('key', 'in', [...wanted.keys()])
    .execute()
  const voices = new Map(made.map(({ key, voice }) => [key, voice]))
  return [...wanted].flatMap(([key, utterance]) =>
    voices.get(key) === voicesFor(scope, utterance.language)[0]?.name ? [] : utterance,
  )
}

export async function storeSpeech({ tx, now }: Scope, utterance: Utterance, speech: Speech): Promise<void> {
  await tx
    .insertInto('speech')
    .values({ key: speechKey(utterance), ...speech, madeAt: now })
    .onConflict((conflict) => conflict.column('key').doUpdateSet({ ...speech, madeAt: now }))
    .execute()
}

export async function pruneSpeech({ db, clock }: CoreDeps): Promise<void> {
  await db
    .deleteFrom('speech')
    .where('madeAt', '<', later(clock.now(), -KEEP_SPEECH_DAYS * DAY_MS))
    .execute()
}
