import { isBoosted } from '../../../../core/habits/daily-progress.ts'
import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { offerOf, SHOP_ITEM_NAMES, SHOP_ITEMS } from '../../../../core/habits/shop.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { go, homeButton } from '../../widgets/navigation.ts'
import { bonusLines } from '../habits/lines.ts'
import * as actions from './actions.ts'

const ICONS = { freeze: '🧊', booster: '⚡' }

export async function shopScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const daily = await todaysProgress(context)
  const { habit, amounts } = daily
  return screen({
    lines: [
      bold(t('shop-title')),
      t('shop-purse', { coins: habit.coins, gems: habit.gems }),
      ...bonusLines(context, daily),
      ...SHOP_ITEM_NAMES.flatMap((ware) => {
        const { held, max } = SHOP_ITEMS[ware]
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
        isBoosted(daily)
          ? primary(t('button-review'), go('review'))
          : habit.boosters > 0 && primary(t('shop-start-booster'), actions.startBooster()),
      ],
      SHOP_ITEM_NAMES.map((ware) => {
        const { price, purchases } = offerOf(daily, ware)
        return button(t(`shop-${ware}-buy`, { price }), actions.buy(ware, price, purchases))
      }),
      [button(t('button-quests'), go('quests')), homeButton(context)],
    ],
  })
}
