command-quests = Ba nhiệm vụ hôm nay và huy hiệu của bạn
button-quests = Nhiệm vụ
quests-title = Nhiệm vụ hôm nay
quests-prize = Mỗi nhiệm vụ thưởng { $xp } XP, { $coins } xu và một điểm cho huy hiệu tháng này.
quests-all-done = Xong hết rồi. Mai sẽ có nhiệm vụ mới.
quests-none = Nhiệm vụ bắt đầu khi bạn có thẻ để học.

quest-learn = Học { $count } thẻ mới
quest-review = Ôn { $count } thẻ đến hạn
quest-game = Chơi trọn một ván
quest-accuracy = Trả lời đúng { $count } câu đố
quest-weak = Luyện { $count } từ yếu
quest-goal = Đạt mục tiêu ngày
quest-cards = Trả lời { $count } thẻ
quest-minutes = Học trong { $count } phút

quest-start-learn = Học mới
quest-start-review = Ôn tập
quest-start-game = Chơi
quest-start-accuracy = Kiểm tra
quest-start-weak = Từ yếu
quest-start-study = Học

button-badges = Huy hiệu
badges-title = Huy hiệu
badges-none = Chưa có. Những huy hiệu gần nhất ở bên dưới.
badges-next = Sắp đạt
badge-words = { $count } từ
badge-streak = Chuỗi { $count } ngày
badge-level = Cấp { $count }
badge-quests = { $count } nhiệm vụ
badge-month = Nhiệm vụ { $month }
