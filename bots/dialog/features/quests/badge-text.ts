import type { Badge } from '../../../../db/tables/habits.ts'
import type { Translate } from '../../i18n.ts'

export function badgeName(t: Translate, { name, title }: Omit<Badge, 'day'>): string {
  if (title) return title
  const [, month] = /^month-(.+)$/.exec(name) ?? []
  if (month) {
    const format = new Intl.DateTimeFormat(t.locale, { month: 'long', year: 'numeric', timeZone: 'UTC' })
    return t('badge-month', { month: format.format(new Date(month)) })
  }
  const [, measure, count] = /^(.+)-(\d+)$/.exec(name) ?? []
  return measure ? t(`badge-${measure}`, { count: Number(count) }) : t(`badge-${name}`)
}
