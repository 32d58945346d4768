import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import type { Utterance, Voice } from '../../core/voice.ts'
import { encodeMp3 } from './mp3.ts'

const ESPEAK = { wordsPerMinute: 140, timeoutMs: 10_000, maxOutputBytes: 20_000_000 }
const WAV = { sampleRateAt: 24, samplesAt: 44 }

/** The plain Mandarin voice turns characters into pinyin, and then reads that as English. */
const BETTER_VOICES: Readonly<Record<string, string>> = { cmn: 'cmn-latn-pinyin', zh: 'cmn-latn-pinyin' }

/** How espeak-ng marks a change of language in its IPA, as in `(en)`. */
const LANGUAGE_SWITCH = /\([a-z-]+\)/g

/** None where the program is not on the PATH. */
export async function findEspeak(): Promise<Voice | undefined> {
  const listing = await run(['--voices']).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error
  })
  if (!listing) return undefined
  const languages = languagesIn(listing.toString())

  function voiceFor(language: string): string | undefined {
    const [base = '', ...rest] = language.toLowerCase().split('-')
    const found = [...rest.map((part) => `${base}-${part}`), base].find((tag) => languages.has(tag))
    const better = BETTER_VOICES[found ?? '']
    return better && languages.has(better) ? better : found
  }

  function read({ text, language }: Utterance, ...options: string[]): Promise<Buffer> {
    // Even without SSML, `[[…]]` is read as phonemes and a control character starts a command.
    const plain = text.replace(/[[\]\p{Cc}]/gu, ' ')
    return run(['-v', voiceFor(language) ?? '', '-b', '1', '--stdin', ...options], plain)
  }

  async function transcribe(utterance: Utterance): Promise<string | undefined> {
    const ipa = (await read(utterance, '-q', '--ipa')).toString()
    const sounds = ipa.replace(LANGUAGE_SWITCH, '')
    // Of letters that it cannot read, such as kanji, it says the names in English.
    const isSpeltOut = sounds !== ipa && !/\p{Script=Latin}/u.test(utterance.text)
    return isSpeltOut ? undefined : sounds.replace(/\s+/g, ' ').trim() || undefined
  }

  return {
    name: 'espeak-ng',
    speaks: (language) => voiceFor(language) !== undefined,
    transcribe,
    async say(utterance) {
      if (!(await transcribe(utterance))) return undefined
      const wav = await read(utterance, '-s', String(ESPEAK.wordsPerMinute), '--stdout')
      const samples = new Int16Array(Uint8Array.from(wav.subarray(WAV.samplesAt)).buffer)
      return encodeMp3(samples, wav.readUInt32LE(WAV.sampleRateAt))
    },
  }
}

/** A row names its language in the second column, and others that it serves at the end, as `(en 2)`. */
function languagesIn(listing: string): Set<string> {
  const tags = listing.toLowerCase().matchAll(/^ *\d+ +(\S+)|\(([a-z\d-]+) \d+\)/gm)
  return new Set([...tags].map(([, own, other]) => own ?? other ?? ''))
}

async function run(options: string[], input = ''): Promise<Buffer> {
  const limits = { timeout: ESPEAK.timeoutMs, maxBuffer: ESPEAK.maxOutputBytes, killSignal: 'SIGKILL' } as const
  const running = promisify(execFile)('espeak-ng', options, { ...limits, encoding: 'buffer' })
  // A program that ends early breaks the pipe, and its exit code tells why.
  running.child.stdin?.on('error', () => {}).end(input)
  return (await running).stdout
}
