command-play = Сыграть в «Пары», «Ввод» или «Спринт»
command-play-argument = Колода

play-title = Игры
play-body = Верные ответы подряд умножают очки. На расписание повторений игры не влияют.
game-match = Пары
game-match-about = собери пары на пяти полях
game-typing = Ввод
game-typing-about = напиши десять ответов
game-speed = Спринт
game-speed-about = сколько успеешь за 60 секунд
game-points = { $count } { $count ->
    [one] очко
    [few] очка
   *[many] очков
}
game-combo = Верных подряд: { $count }
game-best = Твой рекорд: { $count }
game-new-best = Новый личный рекорд!
game-time-up = Время вышло!
button-play-again = Сыграть ещё
button-other-games = Другие игры

refused-play-by-tag = Играть можно с одной колодой или со всеми, но не по тегу.
refused-too-few-for-match = Для «Пар» нужна колода хотя бы с четырьмя короткими парами слов.
refused-too-few-for-typing = Для «Ввода» нужны карточки с коротким текстовым ответом.
refused-too-few-for-speed = Для «Спринта» нужна колода хотя бы с четырьмя разными ответами.
