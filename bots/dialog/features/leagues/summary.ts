import { loadMedia } from '../../../../core/decks/media-store.ts'
import type { Group } from '../../../../core/groups/group.ts'
import type { SummaryPost } from '../../../../core/leagues/job-kinds.ts'
import { type Summary, summaryOf } from '../../../../core/leagues/summary.ts'
import type { LeaguePicture } from '../../../pictures/league.ts'
import type { Screen } from '../../contract/screen.ts'
import type { ChatScope } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, button, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { noteLine } from '../decks/note-text.ts'
import { studyButton } from '../groups/controls.ts'
import { resultsHere } from './actions.ts'
import { bareName, datesText, MEDALS, MOVE_MARKS, nameText, tierName } from './text.ts'

const MOST = { rowsDrawn: 20, moversNamed: 10 }

export function summaryPicture(group: Group, summary: Summary): LeaguePicture {
  const t = translator(group.rules.language)
  const { rows, players, milestones } = summary
  const best = rows[0]?.row.result.xp ?? 1
  return {
    title: { name: group.name, standIn: t('league-title') },
    subtitle: datesText(t, summary.monday),
    rows: rows.slice(0, MOST.rowsDrawn).map((shown) => {
      const { xp, move } = shown.row.result
      return {
        place: String(shown.place),
        name: bareName(t, shown),
        standIn: t('league-stand-in', { place: shown.place }),
        tier: tierName(t, shown.row.tier + move),
        move,
        xp: t('league-xp', { xp }),
        share: xp / best,
      }
    }),
    footer: t('league-summary-total', { players, xp: milestones.totalXp }),
  }
}

/** A picture that was drawn under another table rule could show what the present one hides, and is left out. */
export async function summaryScreen(
  context: ChatScope,
  group: Group,
  { monday, picture }: SummaryPost,
): Promise<Screen | undefined> {
  const t = translator(group.rules.language)
  const summary = await summaryOf(context, group, monday)
  if (!summary) return undefined
  const { rows, players, milestones, hardest } = summary
  const drawn = picture?.table === group.rules.table ? picture : undefined
  const files = await loadMedia(context, drawn ? [{ hash: drawn.hash, kind: 'picture' }] : [])
  const spelt = rows
    .slice(0, MOST.rowsDrawn)
    .filter(({ place, row }) => place <= MEDALS.length || files.length === 0 || drawn?.unspelt.includes(row.learnerId))
  return screen({
    lines: [
      bold(`🏆 ${group.name}`),
      datesText(t, monday),
      '',
      ...spelt.map((shown) => {
        const { place, row } = shown
        return `${MEDALS[place - 1] ?? `${place}.`} ${nameText(t, shown)} · ${t('league-xp', { xp: row.result.xp })}`
      }),
      '',
      moversLine(t, summary, 1),
      moversLine(t, summary, -1),
      '',
      group.rules.milestones &&
        milestones.reached > 0 &&
        `🎯 ${t('league-summary-milestones', { reached: milestones.reached, count: milestones.targets.length })}`,
      t('league-summary-total', { players, xp: milestones.totalXp }),
      '',
      hardest.length > 0 && bold(t('league-summary-hardest')),
      ...hardest.map((word) => t('league-summary-word', { word: noteLine(word), people: word.misses })),
    ],
    attachments: files.map(({ kind, mimeType, bytes }) => ({
      kind,
      mimeType,
      bytes,
      name: `league-${monday}.png`,
      description: t('league-summary-picture'),
    })),
    buttons: [[button(t('league-button-table'), resultsHere(group.id, monday)), studyButton(t, group.id)]],
  })
}

/** Whoever the table rule hides is counted and not named. */
function moversLine(t: Translate, { rows, moved }: Summary, move: 1 | -1): ScreenSpec['lines'][number] {
  const way = move === 1 ? 'up' : 'down'
  const names = rows
    .filter(({ row, named }) => named && row.result.move === move)
    .slice(0, MOST.moversNamed)
    .map((shown) => nameText(t, shown))
  const facts = { names: names.join(', '), more: moved[way] - names.length }
  const key = names.length > 0 ? `league-summary-${way}` : `league-summary-${way}-unnamed`
  return moved[way] > 0 && `${MOVE_MARKS[move]} ${t(key, facts)}`
}
