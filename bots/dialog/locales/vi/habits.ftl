habit-xp-gained = +{ $xp } XP
habit-level = Cấp { $level } · { $xp }/{ $next } XP
habit-streak = Chuỗi { $count } ngày
habit-streak-best = Chuỗi { $count } ngày · kỷ lục { $best }
habit-streak-none = Chưa có chuỗi. Một thẻ là đủ để bắt đầu.
habit-streak-lost = Chuỗi: 0 · kỷ lục { $best }. Một thẻ là có chuỗi mới.
habit-boost = Nhân đôi XP thêm { $span } nữa
habit-event = { $title }: XP × { $multiplier } thêm { $span } nữa
button-stats = Thống kê

## The daily goal

command-goal = Đặt mục tiêu mỗi ngày
button-goal = Mục tiêu ngày
goal-title = Mục tiêu ngày
goal-body = Hãy chọn mức mà ngày bận bạn vẫn làm được. Giữ chuỗi thì chỉ cần một thẻ.
goal-offer = Mục tiêu ngày này có hợp với bạn không?
goal-progress-cards = { $done }/{ $amount } thẻ
goal-progress-minutes = { $done }/{ $amount } phút
goal-cards = { $amount } thẻ
goal-minutes = { $amount } phút
goal-setting = Mục tiêu ngày: { $goal }
goal-set = Mục tiêu mỗi ngày của bạn là { $goal }.
goal-other-cards = Số thẻ khác
goal-other-minutes = Số phút khác
goal-field-cards = Số thẻ mỗi ngày
goal-field-minutes = Số phút mỗi ngày

## The holiday pause

command-pause = Nghỉ phép mà vẫn giữ chuỗi
command-pause-argument = Ngày cuối như “đến 18 tháng 3”, hoặc số ngày
pause-unknown = Mình không đọc được. Hãy nhập số ngày, hoặc ngày cuối như “đến 18 tháng 3”.
button-pause = Nghỉ phép
pause-title = Nghỉ phép
pause-body = Khi bạn nghỉ, chuỗi vẫn an toàn và mình không nhắc. Sau đó mình chia thẻ đến hạn ra các ngày tiếp theo.
pause-ask = Nghỉ bao lâu, tính cả hôm nay?
pause-running = Đang nghỉ đến hết { $date }. Chuỗi của bạn vẫn an toàn.
pause-days = { $count } ngày
pause-other = Số ngày khác
pause-field = Số ngày nghỉ hoặc ngày cuối
pause-end = Thôi nghỉ
refused-pause-length = Mỗi lần nghỉ được từ { $min } đến { $max } ngày.

## Lines that head the next screen

cheer-goal = Đã đạt mục tiêu ngày!
cheer-level = Bạn đã lên cấp { $level }!
cheer-quest = Xong nhiệm vụ: { $quest } · +{ $xp } XP, +{ $coins } xu
cheer-all-quests = Xong hết nhiệm vụ hôm nay! +{ $gems } ngọc
cheer-badge = Huy hiệu mới: { $badge } · +{ $gems } ngọc
cheer-freeze = Khiên giữ chuỗi đã bù { $used } ngày bạn bỏ lỡ. Chuỗi { $streak } ngày vẫn tiếp tục.
cheer-freeze-short = Khiên giữ chuỗi đã bù { $used } ngày, nhưng bạn vắng lâu hơn thế. Hôm nay ta bắt đầu lại nhé.
cheer-pause-over = Mừng bạn trở lại!
cheer-pause-spread = Mừng bạn trở lại! Mình đã chia { $cards } thẻ đang chờ ra { $days } ngày.

## Rest days

rest-title = Ngày nghỉ
rest-body = Chọn tối đa { $max } ngày mỗi tuần. Vào những ngày đó, không học vẫn giữ chuỗi và mình không nhắc.
rest-hint = Nghỉ cuối tuần? Ngày nghỉ giúp giữ chuỗi: { $command }
rest-days = Ngày nghỉ: { $days }
refused-rest-days = Mỗi tuần có tối đa { $max } ngày nghỉ.
