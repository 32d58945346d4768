import { setTimeout as sleep } from 'node:timers/promises'
import type { Adapter, Finding, SendOutcome } from '../bots/dialog/contract/adapter.ts'
import type { Screen } from '../bots/dialog/contract/screen.ts'
import type { AccountKey } from '../core/learners/identity.ts'
import type { JobDeps } from '../jobs/deps.ts'
import { SECOND_MS } from '../lib/clock.ts'
import { causeOf } from '../lib/errors.ts'
import { SAMPLES } from './samples.ts'

const LONGEST_WAIT_MS = 30 * SECOND_MS

const REMEDIES: Record<AccountKey['platform'], { readonly closed: string; readonly files: string }> = {
  telegram: {
    closed: 'Send /start to the bot from that account first, and check the number.',
    files: 'Look at that account’s Privacy and Security > Voice Messages, and at any proxy’s limit on uploads.',
  },
  discord: {
    closed: 'Share a server with the bot, allow direct messages from it, and check the user ID.',
    files: 'Look at any proxy’s limit on uploads.',
  },
  slack: {
    closed: 'Check the workspace and member IDs, and that the app’s Messages tab is on.',
    files:
      'The app needs files:write and files:read, the workspace must allow uploads, and files.slack.com must be in reach.',
  },
  web: { closed: 'Open the local chat once, and check the account.', files: 'Look in the log.' },
}

/** Sends the account one of everything that Deckhand sends, and reports what its platform made of each. */
export async function* sendSamples(
  { adapters }: Pick<JobDeps, 'adapters'>,
  account: AccountKey,
  pause: (ms: number) => Promise<unknown> = sleep,
): AsyncGenerator<Finding> {
  const adapter = adapters.find(({ platform }) => platform === account.platform)
  if (!adapter) return yield { ok: false, text: `Cannot send: ${account.platform} is not configured` }
  const send = sender(adapter, account, pause)
  let first: string | undefined
  for (const [index, { name, screen, isEdit }] of SAMPLES.entries()) {
    const outcome = await Promise.resolve(screen()).then(
      (sample) => send(sample, isEdit ? first : undefined),
      (error: unknown): SendOutcome => ({ kind: 'rejected', cause: causeOf(error) }),
    )
    if (index === 0 && outcome.kind === 'sent') first = outcome.message
    const isNotEdited = isEdit && outcome.kind === 'sent' && outcome.message !== first
    yield isNotEdited ? { ok: false, text: `Sending ${name}: it came as a new message` } : judge(name, outcome, account)
    // The rest would fail for the same reason.
    if (index === 0 && outcome.kind !== 'sent') return
  }
}

function sender(adapter: Adapter, account: AccountKey, pause: (ms: number) => Promise<unknown>) {
  const run = Date.now().toString(36)
  let chatId: string | undefined
  let count = 0
  return async (screen: Screen, replace?: string): Promise<SendOutcome> => {
    if (count > 0) await pause(adapter.pace.privateChatGapMs)
    const options = { key: `doctor-${run}-${count++}`, replace }
    const attempt = (): Promise<SendOutcome> =>
      adapter
        .send({ kind: 'account', account, chatId }, screen, options)
        .catch((error: unknown) => ({ kind: 'rejected', cause: causeOf(error) }))
    let outcome = await attempt()
    if (outcome.kind === 'wait' && outcome.afterMs <= LONGEST_WAIT_MS)
      outcome = await pause(outcome.afterMs).then(attempt)
    if (outcome.kind === 'sent') chatId = outcome.chatId
    return outcome
  }
}

function judge(name: string, outcome: SendOutcome, { platform }: AccountKey): Finding {
  const failed = (why: string, remedy?: string): Finding => ({ ok: false, text: `Sending ${name}: ${why}`, remedy })
  switch (outcome.kind) {
    case 'sent': {
      const [missing] = outcome.missing ?? []
      return missing ? failed(missing.cause, REMEDIES[platform].files) : { ok: true, text: `Sent ${name}` }
    }
    case 'gone':
      return failed(outcome.cause, REMEDIES[platform].closed)
    case 'wait':
      return failed('rate-limited', `Try again in ${Math.ceil(outcome.afterMs / SECOND_MS)} s.`)
    case 'retry':
    case 'unsure':
      return failed(outcome.cause, 'Check the network and any proxy, and try again.')
    case 'rejected':
      return failed(outcome.cause)
  }
}
