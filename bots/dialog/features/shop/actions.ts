import { z } from 'zod'
import { SHOP_ITEM_NAMES } from '../../../../core/habits/shop.ts'
import { action, index } from '../../engine/payload.ts'

/** The price that was shown, and how many purchases had been made by then. */
export const buy = action('o.buy', z.enum(SHOP_ITEM_NAMES), index, index)
export const startBooster = action('o.boost')
