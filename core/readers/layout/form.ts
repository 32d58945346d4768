import { runsOf, share } from '../../../lib/statistics.ts'
import type { Line } from './lines.ts'
import { passageOf } from './passage.ts'

const FORM = {
  /** It stands among the first lines of the document, and has so many at most. */
  within: 10,
  mostLines: 6,
  /** In ems: the list that follows is further off than this. */
  apart: 2.2,
}

const FIELDS =
  'Name|Student|Class|Course|Subject|Teacher|Instructor|Tutor|Author|Date|Due|Room|Level|Semester|Period|Klasse|Kurs|Fach|Lehrer(?:in)?|Datum|Nom|Classe|Cours|Professeur|Nombre|Curso|Profesora?|Fecha|Имя|Класс|Курс|Преподаватель|Дата'
/** In a list of school words, the value is another such word or has no capital. */
const FIELD = new RegExp(`^(?:${FIELDS})(?: ?:|\\t)\\s*(?!\\s|\\p{Ll}|(?:${FIELDS})$)`, 'u')

/** The box at the head of a handout that names its course, teacher and date. */
export function findForm(lines: Line[]): Line[] {
  const isField = (line: Line) => FIELD.test(passageOf([line]).text)
  const groups = runsOf(lines, (line, above) => line.baseline - above.baseline > FORM.apart * above.size)
  return groups
    .slice(0, -1)
    .filter((group) => lines.indexOf(group[0]) < FORM.within && group.length > 1 && group.length <= FORM.mostLines)
    .filter((group) => share(group, isField) > 0.6)
    .flat()
}
