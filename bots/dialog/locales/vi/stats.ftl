command-stats = Tiến độ của bạn, thành ảnh để chia sẻ

stats-title = Tiến độ của bạn
stats-level = Cấp { $level } · { $xp } XP
stats-streak = Chuỗi: { $streak } ngày (kỷ lục: { $best })
stats-active-days =
    { $count ->
        [0] Trả lời một thẻ để thắp sáng hôm nay
       *[other] { $count } ngày học trong { $weeks } tuần
    }
stats-accuracy = 7 ngày qua: đúng { $percent }% trong { $count } câu
stats-no-accuracy = Không có câu trả lời nào trong 7 ngày qua
stats-cards = { $fresh } mới · { $learning } đang học · { $mastered } thành thạo
stats-workload = Đến hạn: { $today } hôm nay, { $tomorrow } ngày mai, { $total } trong { $days } ngày
stats-badges = { $count } huy hiệu
stats-drawing = Đang vẽ ảnh…
stats-not-drawn = Lần này mình không vẽ được ảnh. Số liệu ở trên vẫn là mới nhất.
stats-picture = Biểu đồ hoạt động, độ chính xác, thẻ và các lượt ôn sắp tới. Số liệu có trong tin nhắn.
button-stats-mastery = Độ thành thạo
button-stats-xp = Lịch sử XP
button-stats-week = Báo cáo tuần

## In the picture, where room is short

stats-percent = { $percent }%
stats-figure-streak =
    { $count ->
       *[other] ngày liên tiếp
    }
stats-figure-accuracy = đúng, 7 ngày qua
stats-figure-answers =
    { $count ->
       *[other] câu trong { $weeks } tuần
    }
stats-panel-activity = Hoạt động
stats-panel-accuracy = Tỉ lệ đúng, %
stats-panel-no-answers = Tuần này chưa trả lời
stats-panel-cards = Thẻ
stats-panel-workload = Sắp tới
stats-part-fresh = mới
stats-part-learning = đang học
stats-part-mastered = thành thạo
stats-due-in =
    { $count ->
        [0] Không có thẻ đến hạn trong { $days } ngày tới
       *[other] { $count } thẻ trong { $days } ngày tới
    }

## Mastery and XP

stats-mastery-title = Độ thành thạo theo bộ thẻ
stats-mastery-rule = Đúng được 10 điểm, sai trừ 5. Một thẻ là thành thạo khi bạn nhớ được nó trong ba tuần.
stats-mastery-empty = Bạn chưa có bộ thẻ nào. Gửi mình danh sách từ để bắt đầu nhé.
stats-mastery-points = { $count } điểm
stats-mastered-of = Thành thạo { $mastered }/{ $total }
stats-next-level = Còn { $xp } XP để lên cấp { $level }
stats-xp = { $xp } XP
stats-xp-lessons = Bài học: { $xp } XP
stats-xp-reviews = Ôn tập: { $xp } XP
stats-xp-games = Trò chơi: { $xp } XP
stats-xp-quests = Nhiệm vụ: { $xp } XP
stats-xp-community = Cộng đồng: { $xp } XP
stats-xp-prize = Giải thưởng: { $xp } XP
stats-xp-penalty = Bị trừ: { $xp } XP
button-stats-earlier = ‹ Cũ hơn
button-stats-later = Mới hơn ›

## The weekly report

week-title = Tuần của bạn
week-days =
    { $count ->
        [0] Những ngày này bạn đã nghỉ.
        [7] Ngày nào bạn cũng học.
       *[other] Bạn đã học { $count } trong 7 ngày.
    }
week-learned = Đã học: { $count } thẻ mới
week-reviewed = Đã ôn: { $count } lượt
week-retention = Tỉ lệ nhớ thực tế: trong các thẻ đã học từ trước, bạn nhớ { $percent }% ngay lần đầu
week-no-retention = Tỉ lệ nhớ thực tế: chưa gặp lại thẻ cũ nào
week-weak = Chủ đề còn yếu: { $topics }
week-topic = { $name } (đúng { $percent }%)
week-no-weak = Không có chủ đề nào yếu rõ rệt
week-advice-catch-up = Thẻ cần ôn đang dồn lại. Hãy ôn hết trước khi học thẻ mới.
week-advice-come-back = Hôm nay chỉ cần năm phút là có đà.
week-advice-weak-words = Có vài thẻ bạn hay quên. Luyện một lượt từ yếu sẽ chắc hơn.
week-advice-study-often = Mỗi ngày vài phút tốt hơn dồn một buổi dài. Tuần này thử học bốn ngày nhé.
week-advice-learn-more = Việc ôn tập đang ổn, bạn có thể học thêm từ mới.
week-advice-add-cards = Hôm nay không có gì chờ bạn. Đúng lúc để thêm thẻ.
week-advice-keep-going = Nhịp này đang hiệu quả. Cứ thế nhé.
week-offer = Mình có thể gửi bạn báo cáo này mỗi thứ Hai.
week-turned-on = Mình sẽ gửi báo cáo mỗi thứ Hai.
week-turned-off = Mình sẽ không gửi báo cáo tuần nữa.
button-week-on = Gửi mỗi thứ Hai
button-week-off = Tắt báo cáo này
