import { GROUP_LIMITS } from '../../../../core/groups/limits.ts'
import type { DialogScope, FormSpec } from '../../engine/feature.ts'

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
