import { creditQuiz } from '../../core/flows/credit-quiz.ts'
import { quizCredit, quizTimer } from '../../core/quizzes/live/job-kinds.ts'
import { advanceQuiz } from '../../core/quizzes/live/phases.ts'
import { inScope } from '../../core/scope.ts'
import { defineTask, type Task } from './task.ts'

export const quizzesTasks: Task[] = [
  defineTask(quizTimer, { run: ({ core }, { quizId }) => inScope(core, (scope) => advanceQuiz(scope, quizId)) }),
  defineTask(quizCredit, { run: ({ core }, { quizId }) => creditQuiz(core, quizId) }),
]
