import { GROUP_LIMITS } from '../../../core/groups/limits.ts'
import type { Context, FormSketch } from '../feature.ts'

export function nameForm({ t }: Context, value?: string): FormSketch {
  return {
    title: t('group-form-name'),
    fields: [{ name: 'name', label: t('group-field-name'), value, maxLength: GROUP_LIMITS.nameCharacters }],
  }
}

/** Has room for a whole link, which people paste in place of its code. */
export function codeForm({ t }: Context): FormSketch {
  return { title: t('group-button-code'), fields: [{ name: 'code', label: t('group-field-code'), maxLength: 200 }] }
}
