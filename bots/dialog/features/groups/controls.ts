import { GROUP_LIMITS } from '../../../../core/groups/limits.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Abilities } from '../../contract/port.ts'
import type { ActionButton, Button } from '../../contract/screen.ts'
import type { DialogScope, FormSpec } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { button } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

/** For a screen that everyone sees: where no reply can be private, it opens the private chat by this link. */
export function personalButton({ privateReplies, deepLink }: Abilities, press: ActionButton, link: string): Button {
  return !privateReplies && deepLink ? { label: press.label, url: deepLink(link) } : press
}

/** In the group's chat, it also joins. */
export function studyButton(t: Translate, id: GroupId): ActionButton {
  return button(t('group-button-study'), actions.study(id))
}

export function stopMessagesButton(t: Translate, id: GroupId): ActionButton {
  return button(t('group-button-stop-messages'), actions.setMessages(id, 0))
}

export function nameForm({ t }: DialogScope, value?: string): FormSpec {
  return {
    title: t('group-form-name'),
    fields: [{ name: 'name', label: t('group-field-name'), value, maxLength: GROUP_LIMITS.nameCharacters }],
  }
}

/** Has room for a whole link, which people paste in place of its code. */
export function codeForm({ t }: DialogScope): FormSpec {
  return { title: t('group-button-code'), fields: [{ name: 'code', label: t('group-field-code'), maxLength: 200 }] }
}
