command-reminders = Wählen, wann ich dich abfrage
reminder-offer = Soll ich dir jeden Tag ein kurzes Quiz schicken, wenn Karten fällig sind?
button-pick-time = Uhrzeit wählen
button-no-thanks = Nein, danke
button-reminder = Tagesquiz
button-other-time = Andere Zeit
button-reminder-off = Erinnerungen aus
reminder-title = Tagesquiz
reminder-body = Wann soll ich es schicken? Wähl eine Zeit am Morgen, eine am Abend oder beides. Gibt es nichts zu sagen, bleibe ich still.
reminder-at = Tagesquiz: um { $time } Uhr
reminder-none = Tagesquiz: aus
reminder-set = Ich frage dich um { $time } Uhr ab, wenn Karten fällig sind.
reminder-turned-off = Ich melde mich nicht von selbst. Das Tagesquiz kannst du unter „Optionen“ einschalten.
field-time = Uhrzeit
field-time-hint = Zum Beispiel 19:30
time-unknown = Diese Uhrzeit verstehe ich nicht. Versuch etwas wie 19:30.

reminder-days-button = Wochentage
reminder-days-title = An welchen Tagen?
reminder-days = Tage: { $days }
reminder-every-day = Tage: täglich
refused-reminder-last-day = Behalte mindestens einen Tag oder schalte die Erinnerungen aus.

reminder-quiet-button = Ruhezeit
reminder-quiet = Ruhezeit: { $from } bis { $until } Uhr
reminder-quiet-clash = { $time } Uhr liegt in deiner Ruhezeit, darum kommt dieses Quiz nicht.
reminder-quiet-from = Von
reminder-quiet-until = Bis
reminder-quiet-hint = Zum Beispiel { $time }. Lass beides leer für keine Ruhezeit.
reminder-quiet-unknown = Ich brauche zwei verschiedene Uhrzeiten, etwa 22:00 und 07:00, oder zwei leere Felder.

## What a reminder says above its question

reminder-streak = Eine Antwort, und deine { $streak }-Tage-Serie geht weiter.
reminder-quest = Fast geschafft: { $quest } · { $done }/{ $target }
reminder-thinning = Du hast wohl viel zu tun. Ich schreibe seltener, bis du wieder da bist.
reminder-stopping = Das ist meine letzte Erinnerung, bis du wieder da bist. Deine Karten warten auf dich.
