import { buy, startBooster } from '../../../../core/habits/shop.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { type Feature, onPress } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { shopScreen } from './screens.ts'

export const shop: Feature = {
  commands: [{ name: 'shop', run: shopScreen }],
  actions: [
    onPress(actions.buy, (context, ware, price, purchases) =>
      unlessRefused(buy(context, { ware, price, purchases }), async (outcome) =>
        headed([context.t(outcome === 'bought' ? `shop-${ware}-bought` : 'shop-stale')], await shopScreen(context)),
      ),
    ),
    onPress(actions.startBooster, (context) => unlessRefused(startBooster(context), () => shopScreen(context))),
  ],
}
