import type { Context } from '../feature.ts'
import type { Screen } from '../screen.ts'
import { helpScreen } from './help.ts'
export async function homeScreen(context: Context): Promise<Screen> {
  return helpScreen(context)
}
