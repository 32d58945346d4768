import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import type { Learner } from '../../world.ts'
import { onEachPlatform } from './scenes.ts'

const LIST = {
  name: 'Tiere.csv',
  mimeType: 'text/csv',
  bytes: Buffer.from('der Bär,bear\ndie Möwe,gull\nder Igel,hedgehog\n'),
}

const lastFile = (person: Learner) =>
  person
    .messages()
    .flatMap((message) => message.attachments)
    .at(-1) ?? { name: 'no file', bytes: new Uint8Array() }

test('a file is a newcomer’s first message, becomes a deck, and comes back as a file', () =>
  onEachPlatform(async ({ person }) => {
    const ana = person('Ana')
    await ana.sends(LIST)
    expect(ana.sees()).toContain('A new deck of 3 notes')
    await ana.taps('Save')
    expect(ana.sees()).toContain('Saved 3 new notes')

    await ana.says('/export')
    await ana.taps('CSV')
    expect(lastFile(ana).name).toBe('Tiere.csv')
    expect(strFromU8(lastFile(ana).bytes)).toContain('die Möwe,gull')

    await ana.says('/privacy')
    await ana.taps('Send me my data')
    expect(Object.keys(unzipSync(lastFile(ana).bytes))).toEqual(expect.arrayContaining(['profile.json', 'notes.json']))
  }))
