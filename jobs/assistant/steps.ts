import { askModel, type Caller } from '../../core/assistant/ask-model.ts'
import { fitsContext } from '../../core/assistant/complete.ts'
import type { Prompt } from '../../core/assistant/prompt.ts'
import type { NewRow } from '../../core/importing/drafts/rows.ts'
import { isRefusal, type Refusal } from '../../core/refusal.ts'

/** One call to the model, given the rows so far. It may answer with the smaller steps that are to take its place. */
export type Step = (caller: Caller, written: readonly NewRow[]) => Promise<NewRow[] | Refusal | { smaller: Step[] }>

/** How to ask about some material, such as a text or a batch of words. */
export interface Asking<Material, Answer> {
  prompt(material: Material, written: readonly NewRow[]): Prompt<Answer>
  rows(answer: Answer, material: Material): NewRow[]
  /** Fewer than two parts where it is too small to divide. */
  divide(material: Material): Material[]
}

const FEWEST_TO_DIVIDE = 6

/** A step that divides its material where the model's context is known, or turns out, to be too small for it. */
export function stepFor<Material, Answer>(material: Material, asking: Asking<Material, Answer>): Step {
  return async (caller, written) => {
    const { model } = caller.core.installation
    const prompt = asking.prompt(material, written)
    const smaller = asking.divide(material).map((part) => stepFor(part, asking))
    if (smaller.length > 1 && model && !fitsContext(model, prompt)) return { smaller }
    const answer = await askModel(caller, prompt)
    if (!isRefusal(answer)) return asking.rows(answer, material)
    return smaller.length > 1 && answer.refused === 'model-cut-off' ? { smaller } : answer
  }
}

export function halveCount(count: number): number[] {
  return count < FEWEST_TO_DIVIDE ? [] : [Math.ceil(count / 2), Math.floor(count / 2)]
}

export function halveList<Item>(items: Item[]): Item[][] {
  const [first] = halveCount(items.length)
  return first ? [items.slice(0, first), items.slice(first)] : []
}
