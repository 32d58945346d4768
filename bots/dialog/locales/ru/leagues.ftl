command-league = Таблица твоей лиги за неделю

## Tiers, from the smallest craft to the greatest

league-tier-raft = Плот
league-tier-dinghy = Шлюпка
league-tier-sloop = Шлюп
league-tier-schooner = Шхуна
league-tier-clipper = Клипер
league-tier-frigate = Фрегат
league-tier-flagship = Флагман
league-tier = { $tier }, ранг { $number } из { $count }

## All of a person's leagues

league-title = Лиги
league-how = Каждую неделю с первыми XP ты попадаешь в дивизион, где до { $size } { $size ->
    [one] участника
    [few] участников
   *[many] участников
}. Верхние { $movers } поднимаются на ранг, нижние { $movers } опускаются; в маленьком дивизионе — меньше.
league-none = Ты пока не в лиге. Своя лига есть у каждой учебной группы, а в открытую берут всех.
league-pick-group = Лига группы
league-button-groups = Мои группы
league-button-home = Лига
league-button-all = Все лиги

## The live table

league-all-tiers = Все ранги в одной таблице
league-division = дивизион { $number } из { $count }
league-zone-up = Зона повышения, мест: { $count }
league-zone-down = Зона вылета, мест: { $count }
league-empty = На этой неделе XP ещё ни у кого нет. Первое место свободно.
league-waiting = Подвожу итоги прошлой недели. Новая таблица появится через пару минут, а XP засчитываются уже сейчас.
league-not-playing = Заработай хоть немного XP, чтобы попасть в таблицу недели.
league-your-tier = Твой ранг: { $tier }
league-last-week = Прошлая неделя: место { $place } из { $of }, { $xp } XP
league-xp = { $xp } XP
league-button-people = Профили
league-button-earn = Набрать XP
league-button-month = За месяц
league-button-mine = Моё место
league-button-profile = Мой профиль
league-button-options = Параметры
league-button-group = К группе
league-button-table = Таблица лиги
league-month-rivals = Ты и все твои соседи по дивизионам в этом месяце.
league-month-empty = В этом месяце XP ещё ни у кого нет.

## Profiles

league-pick-profile = Чей профиль открыть?
league-no-profiles = В этой таблице нет имён, поэтому нет и профилей.
league-profile-title = Мой профиль
league-profile-about = В твоих лигах видны твоё имя, ранг, серия и XP за неделю и месяц. Отметь, что ещё показывать.
league-profile-bare = Остальное скрыто.
league-profile-level = Уровень { $level } · всего { $xp } XP
league-profile-streak = Серия: { $streak } · рекорд: { $bestStreak }
league-profile-badges =
    { $count ->
        [0] Значков пока нет
        [1] Один значок: { $latest }
       *[other] { $count } { $count ->
            [one] значок
            [few] значка
           *[many] значков
        }, из последних: { $latest }
    }
league-profile-record = Недель в лиге: { $weeks } · побед: { $wins }
league-part-level = Уровень
league-part-streak = Рекорд серии
league-part-badges = Значки
league-part-record = Победы

## The open league

league-open = Открытая лига
league-open-about = Соревнуйся со всеми желающими в этом боте. Они видят выбранное тобой имя, XP и серию, но не твой аккаунт, сервер или рабочее пространство. Выйти можно в любой момент.
league-open-name = Твоё имя здесь: { $name }
league-joined = 🎉 Ты в лиге! XP за эту неделю уже засчитаны.
league-left = Ты больше не в открытой лиге, и тебя там не видно. Ранг сохранится.
league-messages-on = Буду присылать твой результат каждую неделю.
league-messages-off = Результат подождёт, пока ты зайдёшь. Если хочешь, могу присылать его сообщением.
league-button-join = Вступить
league-button-rename = Сменить имя
league-button-tell = Присылать
league-button-hush = Не присылать
league-button-leave = Выйти из лиги
refused-league-not-joined = Ты не в открытой лиге. Вступить можно в разделе «Лиги».
refused-league-nameless = Сначала выбери имя для открытой лиги.

## A week's result

league-result = { $league }: по итогам недели у тебя место { $place } из { $of } и { $xp } XP.
league-went-up = Ты поднимаешься в ранг «{ $tier }» ({ $number } из { $count })!
league-stayed = Ты остаёшься в ранге «{ $tier }» ({ $number } из { $count }).
league-went-down = Ты опускаешься в ранг «{ $tier }» ({ $number } из { $count }), но новая неделя уже началась.
league-reward =
    { $gems ->
        [0] Твоя награда: { $coins } { $coins ->
            [one] монета
            [few] монеты
           *[many] монет
        }.
       *[other] Твоя награда: { $coins } { $coins ->
            [one] монета
            [few] монеты
           *[many] монет
        } и { $gems } { $gems ->
            [one] кристалл
            [few] кристалла
           *[many] кристаллов
        }.
    }

## The weekly summary

league-summary-dates = Итоги лиги, { $dates }
league-summary-picture = Таблица лиги за неделю
# Stands in the picture for a name that cannot be drawn. The text gives the name beside the same number.
league-stand-in = Игрок { $place }
league-summary-up =
    { $more ->
        [0] Поднимаются: { $names }
       *[other] Поднимаются: { $names } и ещё { $more }
    }
league-summary-down =
    { $more ->
        [0] Опускаются: { $names }
       *[other] Опускаются: { $names } и ещё { $more }
    }
league-summary-up-unnamed = Поднимаются: { $more }
league-summary-down-unnamed = Опускаются: { $more }
league-summary-milestones = Взято рубежей: { $reached } из { $count }
league-summary-total = { $players } { $players ->
    [one] игрок
    [few] игрока
   *[many] игроков
} · всего { $xp } XP
league-summary-hardest = Самые трудные слова
league-summary-word = { $word } · ошиблись: { $people }

## Past weeks, and groups without a ranking

league-button-this-week = Эта неделя
league-no-results = За эту неделю результатов нет.
league-unranked = В этой группе нет рейтинга участников. Владелец может включить его в правилах.
league-own-xp = { $name } · { $xp } XP
league-week-xp = Вместе за неделю: { $xp } XP
