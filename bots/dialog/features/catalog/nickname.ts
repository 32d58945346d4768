import { NICKNAME_LIMITS, nicknameOf } from '../../../../core/learners/nickname.ts'
import type { DialogScope, FormSpec } from '../../engine/feature.ts'

export function nicknameForm(context: DialogScope): FormSpec {
  const { t } = context
  const [label, hint, value] = [t('nickname-field'), t('nickname-hint'), nicknameOf(context) ?? undefined]
  return { title: label, fields: [{ name: 'nickname', label, hint, value, maxLength: NICKNAME_LIMITS.max }] }
}
