import type { AccountKey } from '../../core/learners/identity.ts'
import type { Abilities, Chat } from '../dialog/contract/port.ts'
import { translationsFor } from './i18n.ts'

export const ROOM_ID = 'room'
export const ADMIN_ID = '1'

export function accountOf(userId: string): AccountKey {
  return { platform: 'web', workspace: '', userId }
}

export function chatOf(userId: string, inRoom: boolean): Chat {
  return inRoom
    ? { platform: 'web', workspace: '', id: ROOM_ID, kind: 'group', title: translationsFor('en').words.room }
    : { platform: 'web', workspace: '', id: userId, kind: 'private' }
}

/** With an empty `origin`, links are relative to wherever the page is open. */
export function abilitiesAt(origin: string): Abilities {
  return {
    forms: true,
    privateReplies: true,
    editsPrivateReplies: true,
    typing: true,
    commandPrefix: '/',
    deepLink: (argument) => `${origin}/?start=${argument}`,
  }
}
