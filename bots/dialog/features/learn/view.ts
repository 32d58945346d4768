import { loadNotes } from '../../../../core/decks/notes.ts'
import { AGAIN, EASY, GOOD, HARD } from '../../../../core/scheduling/schedule.ts'
import { planReviews } from '../../../../core/scheduling/today.ts'
import { accuracyOf } from '../../../../core/study/accuracy.ts'
import {
  answeredTries,
  gradeInLesson,
  type LessonExtra,
  lessonRules,
  passesOf,
} from '../../../../core/study/rounds/lesson.ts'
import { bold, button, primary, progressBar } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { reviewWeak } from '../review/actions.ts'
import { accuracyLine, completeLine, wordLines } from '../review/view.ts'
import type { RoundView } from '../round/view.ts'

const MARKS = { [AGAIN]: '🔁', [HARD]: '🟡', [GOOD]: '✅', [EASY]: '⭐' }

export const lessonView: RoundView<LessonExtra> = {
  kind: lessonRules.kind,
  header({ t }, { state: { queue, tries, extra } }) {
    const pass = passesOf(extra).find((each) => each === queue[0]?.pass) ?? 'see'
    const done = tries.filter((tried) => tried.pass === pass).length
    const total = done + queue.filter((item) => item.pass === pass && !item.repair).length
    const place = queue[0]?.repair ? t('round-repair') : `${done + 1}/${total}`
    return [
      `${progressBar(done, total)} ${place}`,
      t(extra.isThorough ? `lesson-thorough-${pass}` : `lesson-pass-${pass}`),
    ]
  },
  async summary(context, { state: { tries, queue, extra } }) {
    const { t } = context
    const grades = new Map(extra.cards.map((card) => [card.noteId, gradeInLesson(tries, card)]))
    const notes = await loadNotes(context, [...grades.keys()])
    // The list may be cut short, so the weakest come first.
    const graded = notes
      .flatMap((note) => {
        const grade = grades.get(note.id)
        return grade ? [{ note, grade }] : []
      })
      .sort((a, b) => a.grade - b.grade)
    const { due } = await planReviews(context)
    const isShaky = accuracyOf(answeredTries(tries)).praise === 'none' && answeredTries(tries).length > 0
    const next = queue.length > 0 ? 'stopped' : isShaky ? 'practise' : due.length > 0 ? 'review' : 'rest'
    return {
      lines: [
        queue.length > 0 ? bold(t('lesson-stopped')) : completeLine(t('lesson-complete'), answeredTries(tries)),
        accuracyLine(context, answeredTries(tries)),
        '',
        ...wordLines(
          context,
          graded.map(({ note, grade }) => ({ note, mark: MARKS[grade] })),
        ),
        '',
        t(`lesson-next-${next}`, { count: due.length }),
      ],
      buttons: [
        [
          next === 'practise' && primary(t('button-weak-words'), reviewWeak()),
          next === 'review' && primary(t('button-review'), go('review')),
          button(t('button-learn-more'), go('learn')),
          button(t('button-play'), go('play')),
        ],
      ],
    }
  },
}
