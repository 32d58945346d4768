import type { Sweep } from '../sweep.ts'

export const quizzesSweeps: Sweep[] = []
