import { isBoosted } from '../../../core/habits/sheet.ts'
import { todaysSheet } from '../../../core/habits/sheet-store.ts'
import { offerOf, WARE_NAMES, WARES } from '../../../core/habits/shop.ts'
import { bold, button, italic, primary, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { bonusLines } from '../habits/lines.ts'
import { go, homeButton } from '../navigation.ts'
import type { Screen } from '../screen.ts'
import * as actions from './actions.ts'

const ICONS = { freeze: '🧊', booster: '⚡' }

export async function shopScreen(context: Context): Promise<Screen> {
  const { t } = context
  const sheet = await todaysSheet(context)
  const { habit, amounts } = sheet
  return screen({
    lines: [
      bold(t('shop-title')),
      t('shop-purse', { coins: habit.coins, gems: habit.gems }),
      ...bonusLines(context, sheet),
      ...WARE_NAMES.flatMap((ware) => {
        const { held, max } = WARES[ware]
        return [
          '',
          [`${ICONS[ware]} `, bold(t(`shop-${ware}`)), ` · ${t('shop-held', { count: habit[held], max })}`],
          t(`shop-${ware}-about`, { minutes: amounts['booster-minutes'] }),
        ]
      }),
      '',
      italic(t('shop-how')),
    ],
    buttons: [
      [
        isBoosted(sheet)
          ? primary(t('button-review'), go('review'))
          : habit.boosters > 0 && primary(t('shop-start-booster'), actions.startBooster()),
      ],
      WARE_NAMES.map((ware) => {
        const { price, purchases } = offerOf(sheet, ware)
        return button(t(`shop-${ware}-buy`, { price }), actions.buy(ware, price, purchases))
      }),
      [button(t('button-quests'), go('quests')), homeButton(context)],
    ],
  })
}
