import type { ChatMember, Message, Update, User } from 'grammy/types'
import type { Rig, RigGroup, RigUser } from '../rig.ts'
import type { Emulator } from './emulator.ts'
import type { TelegramUser } from './person.ts'
import { BOT } from './state.ts'

const userOf = (person: RigUser): User => (person as TelegramUser).user

/** Who comes and goes in a group, as a bot that is no admin hears of it. */
export function membership({ state, updates }: Emulator): Pick<Rig, 'addBot' | 'removeBot' | 'removeMember'> {
  function roomOf({ id }: RigGroup) {
    const room = state.rooms.get(Number.parseInt(id, 10))
    if (!room) throw new Error(`No such chat: ${id}`)
    return room
  }

  function announce(group: RigGroup, by: RigUser, content: Partial<Message>) {
    const message = { ...state.newMessage(roomOf(group), userOf(by)), ...content }
    return updates.enqueue(updates.number({ message: message as Update['message'] }))
  }

  function setBotStatus(group: RigGroup, by: RigUser, from: 'left' | 'member', to: 'left' | 'member') {
    const [old_chat_member, new_chat_member] = [from, to].map((status): ChatMember => ({ status, user: BOT }))
    const change = { chat: roomOf(group).chat, from: userOf(by), date: 1, old_chat_member, new_chat_member }
    return updates.enqueue(updates.number({ my_chat_member: change as Update['my_chat_member'] }))
  }

  return {
    async addBot(group, by) {
      roomOf(group).forbidden = undefined
      await setBotStatus(group, by, 'left', 'member')
      await announce(group, by, { new_chat_members: [BOT] })
    },
    async removeBot(group, by) {
      roomOf(group).forbidden = 'bot was kicked from the group chat'
      await setBotStatus(group, by, 'member', 'left')
      await announce(group, by, { left_chat_member: BOT })
    },
    removeMember: (group, member, by) => announce(group, by, { left_chat_member: userOf(member) }),
  }
}
