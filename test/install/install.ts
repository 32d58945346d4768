import { execFile } from 'node:child_process'
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { expect, test, vi } from 'vitest'
import { launch, scratchFolder } from '../app/process.ts'
import { person } from '../person.ts'
import { startWebRig } from '../platforms/web/rig.ts'

const INSTALL = ['--prefer-offline', '--no-audit', '--no-fund']
const PNG = [0x89, 0x50, 0x4e, 0x47]

/** What npm needs to find its registry, and nothing of Deckhand's settings or of the npm that runs this. */
const NPM_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) =>
    /^(PATH|HOME|TMPDIR|NODE_EXTRA_CA_CERTS|\w+_proxy|npm_config_(registry|cache|userconfig))$/i.test(name),
  ),
)

async function run(cwd: string, program: string, ...args: string[]) {
  return (await promisify(execFile)(program, args, { cwd, env: NPM_ENV, maxBuffer: 2 ** 26 })).stdout
}

/** The working tree as a repository of one commit, so that changes not yet committed are tried too. */
async function snapshot() {
  const folder = await scratchFolder()
  const files = await run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard')
  for (const file of files.split('\0').filter(existsSync)) cpSync(file, join(folder, file))
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  await run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@deckhand.invalid', 'commit', '-m', 'Try')
  return folder
}

async function installed(source: string) {
  const folder = await scratchFolder()
  writeFileSync(join(folder, 'package.json'), '{}')
  await run(folder, 'npm', 'install', ...INSTALL, source)
  return folder
}

/** Needs the migrations, the page, the locales, the fonts, the starter deck and two kinds of child process. */
async function servesTheMainJob(folder: string, command: string[]) {
  const bot = launch(command, folder, { ...NPM_ENV, PORT: '0' })
  const url = await bot.localChat()
  expect(await (await fetch(url)).text()).toContain('<html')
  const rig = await startWebRig()
  await rig.connect(url)
  const [ana, ben] = ['Ana', 'Ben'].map((name) => person(rig.user(name), (act) => act()))
  const soon = (check: () => void) => vi.waitFor(() => rig.catchUp().then(check), { timeout: 120_000, interval: 250 })

  await ana.sends('fixtures/pdf/german-words.pdf')
  await soon(() => expect(ana.sees()).toContain('der Hund'))
  await ana.taps('Save')
  await soon(() => expect(ana.canTap('Review')).toBe(true))
  await ana.taps('Review')
  await ana.grades('Good')
  expect(ana.sees()).toContain('die Katze')

  await ana.says('/stats')
  await soon(() => expect([...ana.latest().attachments[0].bytes.subarray(0, 4)]).toEqual(PNG))
  await ben.says('/start')
  await ben.taps('German')
  if (!ben.canTap('Show answer')) await ben.taps(ben.buttons()[0])
  expect(ben.canTap('Show answer'), 'a ready deck').toBe(true)

  bot.signal('SIGTERM')
  expect((await bot.ended).stdout).not.toMatch(/"level":"(warn|error|fatal)"/)
  expect(existsSync(join(folder, 'data/postgres/data/postmaster.pid')), 'PostgreSQL is left running').toBe(false)
}

test('from a tarball', async () => {
  const packed = await scratchFolder()
  const name = (await run('.', 'npm', 'pack', '--silent', '--pack-destination', packed)).trim()
  const folder = await installed(join(packed, name))
  for (const file of (await run('.', 'git', 'ls-files', 'assets', 'fixtures/decks')).trim().split('\n')) {
    expect(readFileSync(join(folder, 'node_modules/deckhand-bot/dist', file)).equals(readFileSync(file))).toBe(true)
  }
  await servesTheMainJob(folder, ['npx', '--no-install', 'deckhand', 'start'])
})

test('from a git URL', async () => {
  const folder = await installed(`git+${pathToFileURL(await snapshot())}`)
  await servesTheMainJob(folder, ['npx', '--no-install', 'deckhand', 'start'])
})

test('from a clone, without the development tools', async () => {
  const folder = await snapshot()
  await run(folder, 'npm', 'ci', '--omit=dev', ...INSTALL)
  await servesTheMainJob(folder, ['npm', 'start'])
})
