import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { onTestFinished } from 'vitest'
import { connect } from '../../db/connect.ts'
import { joinEmbeddedServer } from '../../db/embedded/server.ts'
import { type Launched, launch, scratchFolder } from '../app/process.ts'
import { startDiscordRig } from '../platforms/discord/rig.ts'
import { startSlackRig } from '../platforms/slack/rig.ts'
import { startTelegramRig } from '../platforms/telegram/rig.ts'
import { testRedis } from '../setup/redis.ts'

const CLI = resolve('dist/app/cli.js')

export type Installation = Awaited<ReturnType<typeof startInstallation>>

/** What docker-compose.yml runs, with two of each process, on loopback and talking to the emulators. */
export async function startInstallation(redisProgram: string) {
  const folder = await scratchFolder()
  const postgres = await joinEmbeddedServer(folder)
  onTestFinished(postgres.leave)
  const db = connect(postgres.url)
  onTestFinished(() => db.destroy())
  const redis = await testRedis(redisProgram)
  const [telegram, discord, slack] = await Promise.all([startTelegramRig(), startDiscordRig(), startSlackRig()])
  const rigs = [telegram, discord, slack]
  for (const rig of rigs) onTestFinished(rig.close)
  const env = Object.assign(
    { DATABASE_URL: postgres.url, REDIS_URL: redis.url, PORT: '0', SPEECH: 'off', TIME_ZONE: 'UTC' },
    ...rigs.map((rig) => rig.env),
  )
  const everStarted: Launched[] = []

  /** A process, and a supervisor that starts it again only after this run has killed it. */
  function supervised(roles: string) {
    function start() {
      const started = launch([process.execPath, CLI, 'start', '--roles', roles], folder, env)
      everStarted.push(started)
      return started
    }
    let running = start()
    const get = (path: string) => {
      const url = /is ready at (\S+)/.exec(running.said.stdout)?.[1]
      return url ? fetch(`${url}${path}`) : undefined
    }
    return {
      readiness: async () => (await get('/readyz'))?.json(),
      metrics: async () => (await get('/metrics'))?.text(),
      async kill() {
        running.signalGroup('SIGKILL')
        await running.ended
        running = start()
      },
      stop() {
        running.signal('SIGTERM')
        return running.ended
      },
    }
  }

  const bots = [supervised('adapters'), supervised('adapters')]
  const workers = [supervised('workers'), supervised('workers')]
  return {
    db,
    redis,
    rigs,
    telegram,
    discord,
    slack,
    bots,
    workers,
    /** As in a power cut, with no checkpoint. This run's own seat on the server brings it back. */
    crashPostgres() {
      const [pid] = readFileSync(join(folder, 'postgres/data/postmaster.pid'), 'utf8').split('\n')
      process.kill(Number(pid), 'SIGQUIT')
    },
    /** Every process is ready, and exactly one receives where only one may. */
    async isWhole() {
      const answers = await Promise.all([...bots, ...workers].map((each) => each.readiness()))
      const receivers = (platform: string) => answers.filter((answer) => answer.platforms[platform] === 'receiving')
      return (
        answers.every((answer) => answer?.ready) &&
        rigs.map(({ platform }) => receivers(platform).length).join() === '1,1,2'
      )
    },
    logged: () => everStarted.flatMap(({ said }) => `${said.stdout}\n${said.stderr}`.split('\n')),
  }
}
