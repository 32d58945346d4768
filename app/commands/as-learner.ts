import type { LearnerScope } from '../../core/learners/learner.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { inScope } from '../../core/scope.ts'
import { migrate } from '../../db/migrate.ts'
import { systemClock } from '../../lib/clock.ts'
import { openDatabase } from '../database.ts'
import { readSettings } from '../settings.ts'
import type { Failure } from './import-wording.ts'

/** One transaction as the learner whose account this is: `telegram:1234`, or `slack:T012:U345`. */
export async function asLearner<T>(account: string, act: (actor: LearnerScope) => Promise<T>): Promise<T | Failure> {
  const settings = readSettings()
  const { limits, timeZone, operators } = settings
  const { db, close } = await openDatabase(settings, (error) => process.stderr.write(`${error}\n`))
  try {
    await migrate(db)
    const installation = { limits, timeZone, operators, voices: [] }
    return await inScope({ db, clock: systemClock, installation }, async (scope) => {
      const [platform, ...rest] = account.split(':')
      const found = await scope.tx
        .selectFrom('accounts')
        .select(['learnerId', 'platform'])
        .where((where) => where.and({ userId: rest.pop() ?? '', workspace: rest.join(':') }))
        .execute()
      const id = found.find((each) => each.platform === platform)?.learnerId
      const actor = id && (await lockLearner(scope, id))
      const advice = 'They must have written to the bot. Name them like telegram:1234, slack:T012:U345 or web:1.'
      return actor ? act(actor) : { code: 'no-such-learner', message: `There is no learner ${account}. ${advice}` }
    })
  } finally {
    await close()
  }
}
