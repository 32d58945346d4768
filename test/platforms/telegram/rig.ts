import type { Rig, RigGroup, SendFault } from '../rig.ts'
import { type Emulator, type EmulatorOptions, type Fault, startEmulator, TOKEN } from './emulator.ts'
import { membership } from './membership.ts'
import { createPerson, type TelegramUser } from './person.ts'
import { Refusal, tooManyRequests } from './refusal.ts'

export interface TelegramRig extends Rig {
  readonly emulator: Emulator
  user(name: string, profile?: Parameters<Rig['user']>[1]): TelegramUser
  /** Opens a forum topic in a group. */
  topic(group: RigGroup): RigGroup
  /** Makes a group a supergroup, with no word to the bot. */
  migrate(group: RigGroup): RigGroup
}

const WEBHOOK_ENV = { TELEGRAM_WEBHOOK_SECRET: 'emulator-webhook-secret', PUBLIC_URL: 'https://deckhand.invalid' }

export async function startTelegramRig(options: EmulatorOptions & { webhook?: boolean } = {}): Promise<TelegramRig> {
  const emulator = await startEmulator(options)
  const { state, updates } = emulator
  // Past 32 bits, as real ids are.
  const nextId = () => 5_000_000_000 + state.rooms.size

  function addGroup(type: 'group' | 'supergroup', title: string, admins: Iterable<number>) {
    const id = type === 'group' ? -nextId() : -1e12 - nextId()
    return { id: String(state.addRoom({ id, type, title }, admins).chat.id) }
  }

  return {
    platform: 'telegram',
    emulator,
    env: { TELEGRAM_BOT_TOKEN: TOKEN, TELEGRAM_API_ROOT: emulator.root, ...(options.webhook && WEBHOOK_ENV) },
    violations: state.violations,
    connect: async (httpRoot) => updates.connect(httpRoot),
    user: (name, profile) =>
      createPerson(emulator, { id: nextId(), is_bot: false, first_name: name, language_code: profile?.locale }),
    group: (title, admins) =>
      addGroup(
        'group',
        title,
        admins.map(({ account }) => Number(account.userId)),
      ),
    ...membership(emulator),
    topic({ id }) {
      const room = state.openRoom(Number(id))
      room.topics.add(++room.lastMessageId)
      return { id: `${id}:${room.lastMessageId}` }
    },
    migrate({ id }) {
      const room = state.openRoom(Number(id))
      const moved = addGroup('supergroup', room.chat.title ?? '', room.admins)
      room.movedTo = Number(moved.id)
      return moved
    },
    failSends: (fault, times) => emulator.fail(/^send/, faultOf(fault), times),
    refuseFiles(isRefusing = true) {
      state.refusesFiles = isRefusing
    },
    close: emulator.close,
  }
}

function faultOf(fault: SendFault): Fault {
  if (fault.kind === 'rate-limit') return tooManyRequests(fault.retryAfterSeconds)
  return fault.kind === 'unavailable' ? new Refusal(503, 'Service Unavailable') : fault.kind
}
