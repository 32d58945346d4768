import { fileTypeFromBuffer } from 'file-type'
import { describe, expect, test, vi } from 'vitest'
import { resume } from '../../bots/dialog/features/round/actions.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { SOUND } from '../../core/study/preferences.ts'
import type { Voice } from '../../core/voice.ts'
import { findEspeak } from '../../jobs/speech/espeak.ts'
import { needsProgram } from '../needs.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'

const GERMAN = { frontLanguage: 'de' }
const sounds = (person: Learner) => person.messages().flatMap((message) => message.attachments)
const jobs = (world: World) => world.db.selectFrom('outbox').select('id').where('kind', '=', 'make-speech').execute()

test('without espeak-ng on the PATH there is no such voice', async () => {
  vi.stubEnv('PATH', import.meta.dirname)
  expect(await findEspeak().finally(vi.unstubAllEnvs)).toBeUndefined()
})

describe.skipIf(!needsProgram('espeak-ng'))('with espeak-ng', () => {
  const env = { SPEECH: 'auto' }

  test('it knows its languages, and reads text as text', async () => {
    const voice = await findEspeak()
    const ipa = (text: string, language = 'de') => voice?.transcribe?.({ text, language })
    expect(['de-AT', 'pt-BR', 'zh-Hans', 'no', 'ase', '-x'].filter((tag) => voice?.speaks(tag))).toHaveLength(4)
    expect(await ipa('Hund')).toBe('hˈʊnt')
    expect(await ipa('[[Hund]]')).toBe('hˈʊnt')
    expect(await ipa('--version')).toMatch(/jˈoːn$/)
    expect(await ipa('你好', 'zh')).toMatch(/^nˈi/)
    expect(await voice?.say({ text: '犬', language: 'ja' })).toBeUndefined()
  })

  test('the first card of a lesson has its sound and IPA', async () => {
    const world = await startWorld({ env })
    const ana = world.person('Ana')
    await ana.hasDeck(['der Hund (m.) - dog'], GERMAN)
    await ana.says('/learn')
    await ana.taps('Start')
    expect(ana.sees()).toContain('[dɛɾ hˈʊnt]')
    expect(await fileTypeFromBuffer(sounds(ana)[0]?.bytes ?? new Uint8Array())).toMatchObject({ mime: 'audio/mpeg' })
    expect(await jobs(world)).toHaveLength(1)
  })

  test('a flip card is silent until asked, and a word is made once for everyone', async () => {
    const world = await startWorld({ env })
    const [ana, ben] = [world.person('Ana'), world.person('Ben')]
    for (const person of [ana, ben]) {
      await person.hasDeck(ANIMALS, GERMAN)
      await person.says('/review')
      expect(sounds(person)).toEqual([])
      await person.taps('🔊')
      expect(sounds(person)).toHaveLength(1)
      await person.taps('Show answer')
      expect(person.sees()).toContain('hˈʊnt')
    }
    expect(await jobs(world)).toHaveLength(1)

    await ana.hasDeck(ANIMALS, { ...GERMAN, name: 'Backwards', directions: 'reverse' })
    await ana.says('/review Backwards')
    expect(ana.canTap('🔊')).toBe(false)
    await world.passes({ days: 91 })
    expect(await world.db.selectFrom('speech').select('key').execute()).toEqual([])
  })

  test('any word is heard from its note, and from under a summary', async () => {
    const world = await startWorld({ env })
    const [ana, ben] = [world.person('Ana'), world.person('Ben')]
    await ana.hasDeck(['der Hund - dog', 'die Katze - cat'], GERMAN)
    await ana.says('/search katze')
    await ana.taps(ana.buttons()[0] ?? '')
    await ana.taps('🔊')
    expect([ana.sees().includes('die Katze'), ana.latest().attachments.length]).toEqual([true, 1])

    await ana.says('/review')
    await ana.grades('Easy', 'Easy')
    await ana.taps('🔊')
    await ben.says('/help')
    await ben.forges(ana.latest().buttons[0]?.payload ?? '')
    expect(sounds(ben)).toEqual([])
    await ana.taps('der Hund')
    expect([ana.sees().includes('der Hund — dog'), ana.latest().attachments.length]).toEqual([true, 1])
    await ana.taps('die Katze')
    expect(ana.latest().attachments).toHaveLength(1)
    expect(await jobs(world)).toHaveLength(2)
  })

  test('a listening question plays the word, or shows it with sound off', async () => {
    const world = await startWorld({ env })
    const ana = world.person('Ana')
    await ana.hasDeck(['der Hund - dog'], GERMAN)
    await ana.acts((actor) => setPreference(actor, SOUND, false))
    await ana.says('/learn')
    expect(await jobs(world)).toEqual([])

    await ana.acts((actor) => setPreference(actor, SOUND, true))
    await ana.says('/learn')
    await ana.taps('Start')
    const round = await world.db.selectFrom('rounds').select(['id', 'state']).executeTakeFirstOrThrow()
    const sides = { prompt: { text: 'der Hund' }, answer: { text: 'dog' } }
    const question = { ...sides, type: 'typed', mode: 'type', accepted: ['dog'], listen: true }
    await world.db
      .updateTable('rounds')
      .set({ state: JSON.stringify({ ...(round.state as object), question }) })
      .execute()
    await ana.forges(resume(round.id))
    expect(ana.sees()).toContain('Listen')
    expect(ana.sees()).not.toContain('Hund')
    expect(ana.latest().attachments).toHaveLength(1)

    await ana.acts((actor) => setPreference(actor, SOUND, false))
    await ana.forges(resume(round.id))
    expect(ana.sees()).toContain('der Hund')
    expect(ana.latest().attachments).toEqual([])
  })

  test('a voice that fails gives way to the next, and is tried again another day', async () => {
    const world = await startWorld({ env })
    const ana = world.person('Ana')
    const say = vi.fn<Voice['say']>().mockRejectedValueOnce(new Error('away')).mockResolvedValue(Buffer.from('better'))
    const { installation } = world.service().core
    Object.assign(installation, { voices: [{ name: 'better', speaks: () => true, say }, ...installation.voices] })
    const made = () => world.db.selectFrom('speech').select(['voice', 'ipa']).execute()
    await ana.hasDeck(['der Hund - dog'], GERMAN)
    await ana.says('/learn')
    expect(await made()).toEqual([{ voice: 'espeak-ng', ipa: 'dɛɾ hˈʊnt' }])
    await world.passes({ days: 1 })
    await ana.says('/learn')
    expect(await made()).toEqual([{ voice: 'better', ipa: 'dɛɾ hˈʊnt' }])
  })
})
