command-alarm = Báo thức reo đến khi bạn trả lời đúng
command-alarm-argument = Giờ như 07:00 hoặc “sau 10 phút”, kèm tên nếu bạn muốn

## Setting one up

alarms-title = Báo thức câu đố
alarms-empty = Báo thức sẽ nhắn liên tục đến khi bạn trả lời xong vài thẻ. Bấm “Báo thức mới” hoặc gửi “{ $command } 07:00”.
alarms-next = Báo thức kế tiếp sau { $wait }.
alarms-switch-hint = Chạm vào chuông để bật hoặc tắt báo thức.
alarm-streak = Số báo thức vượt qua liên tiếp: { $count }
alarms-choose = Mở một báo thức
alarm-rings = Reo lúc { $time }, { $date }, còn { $wait } nữa.
alarm-is-ringing = Đang reo.
alarm-is-off = Đang tắt.
alarm-zone-assumed = Mình đoán múi giờ của bạn là { $zone }, hiện là { $time }. Nếu không đúng, hãy bấm “Múi giờ”.
alarm-muted = Tin nhắn không thể kêu khi điện thoại tắt tiếng. Hãy bật âm thanh và cho phép chat này trong chế độ Không làm phiền.
alarm-needs =
    { $count ->
        [0] Bấm một lần để tắt
       *[other] Đúng { $count } câu để tắt
    }
alarm-snooze =
    { $minutes ->
        [0] Không báo lại
       *[other] Báo lại sau { $minutes } phút
    }
alarm-needs-code =
    { $count ->
        [1] Cần chụp mã của bạn trước
       *[other] Cần chụp một trong { $count } mã trước
    }
alarm-from-all = Từ tất cả thẻ của bạn
alarm-from-decks = Từ { $count } bộ thẻ đã chọn
alarm-from-cards = Từ { $count } thẻ đã chọn
alarm-no-cards = Bạn chưa có thẻ nào, nên tạm thời chỉ cần bấm một lần.
alarm-decks-ask = Bấm số để chọn cả bộ, hoặc mở một bộ để chọn từng thẻ.
alarm-single-cards = Chọn từng thẻ
alarm-cards-of = Chọn thẻ trong { $deck }
alarm-days-ask = Reo vào những ngày nào?
alarm-days-once = Một lần
alarm-days-weekdays = Ngày thường
alarm-days-daily = Hằng ngày
alarm-delete-ask = Xóa báo thức { $name }? Lịch sử vẫn được giữ.
alarm-deleted = Đã xóa báo thức { $name }.
alarm-field-time = Giờ
alarm-field-time-hint = Ví dụ 07:00, 6:30 hoặc “sau 10 phút”
alarm-field-label = Tên
alarm-field-needed = Số câu cần đúng
alarm-field-needed-hint = Từ 0 đến { $max }
alarm-field-snooze = Báo lại sau (phút)
alarm-field-snooze-hint = Từ 1 đến { $max }, hoặc 0 để không báo lại
alarm-time-unknown = Mình không đọc được giờ đó. Thử 07:00, hoặc một khoảng chờ tối đa một ngày như “sau 10 phút”.
button-alarms = Báo thức
button-alarm-new = Báo thức mới
button-alarm-history = Lịch sử
button-alarm-time = Giờ và tên
button-alarm-days = Ngày
button-alarm-quiz = Đố và báo lại
button-alarm-cards = Thẻ
button-alarm-all-cards = Dùng mọi thẻ
button-alarm-codes = Chụp mã
button-alarm-on = Bật
button-alarm-off = Tắt
button-alarm-delete = Xóa
refused-alarm-label = Tên báo thức dài tối đa { $limit } ký tự.
refused-too-many-alarms = Bạn có thể đặt tối đa { $limit } báo thức. Hãy xóa bớt một cái.
refused-too-many-alarm-cards = Mỗi báo thức chọn được tối đa { $limit } thẻ. Muốn nhiều hơn, hãy chọn cả bộ.

## Ringing

alarm-wake-up =
    { $count ->
        [0] Dậy thôi!
       *[other] Dậy thôi! Đúng { $count } câu là mình ngừng reo. Mỗi câu bạn có { $seconds } giây.
    }
alarm-send-photo = Dậy thôi! Gửi mình ảnh chụp mã của bạn: { $names }.
alarm-last-call = Mình gọi lần cuối đây.
alarm-progress = Đúng { $right }/{ $needed }
alarm-timed-out = Hết giờ nên câu đó tính là sai.
alarm-snoozed = Sẽ báo lại lúc { $time }.
alarm-you-are-up = Bạn dậy rồi!
alarm-stopped = Báo thức đã dừng.
alarm-answers = { $right } đúng, { $wrong } sai
button-alarm-answer = Trả lời báo thức
button-alarm-start = Bắt đầu
button-alarm-up = Dậy rồi
button-alarm-snooze = Thêm { $minutes } phút
button-alarm-give-up = Bỏ cuộc
refused-no-snooze = Báo thức này không có báo lại.

## History

alarm-history-empty = Chưa có báo thức nào reo.
alarm-score = Điểm thức dậy: { $score }/100
alarm-score-rule = Trung bình { $rings } lần reo gần nhất. Mỗi lần bắt đầu từ { $full } điểm, trừ { $perSnooze } mỗi lần báo lại và { $perMinuteLate } mỗi phút trễ. Không vượt qua thì 0 điểm.
alarm-passed =
    { $minutes ->
        [0] Đúng giờ
       *[other] Trễ { $minutes } phút
    }
alarm-gave-up = Bỏ cuộc
alarm-missed = Bỏ lỡ
alarm-snoozes = { $count } lần báo lại
alarm-points = { $count } điểm

## Codes

alarm-codes-about = Để kéo bạn ra khỏi giường, báo thức có thể yêu cầu chụp mã QR hoặc mã vạch trước, như mã trên tuýp kem đánh răng.
alarm-codes-limits = Chọn tối đa { $perAlarm } mã, chụp mã nào cũng được. Bạn có thể giữ { $perLearner } mã.
alarm-codes-choose = Đổi tên, in hoặc xóa mã
alarm-code-about = Hãy đặt tên theo nơi để mã, để biết phải đi đâu. Xóa mã sẽ gỡ nó khỏi mọi báo thức.
alarm-code-name = Mã { $number }
alarm-code-ask = Gửi mình ảnh một mã QR hoặc mã vạch ở xa giường bạn. Chú thích ảnh sẽ là tên mã.
alarm-code-reading = Đang tìm mã…
alarm-code-read = Đã nhận mã.
alarm-code-drawing = Đang vẽ mã của bạn…
alarm-code-print = Hãy in ra và dán ở xa giường.
alarm-code-not-drawn = Mình chưa vẽ được mã. Hãy mở nó trong danh sách mã và bấm “In” để thử lại.
alarm-field-code = Tên
button-code-add = Thêm từ ảnh
button-code-make = Tạo mã QR
button-code-rename = Đổi tên
button-code-print = In
refused-no-code-seen = Mình không thấy mã trong ảnh. Thử chụp gần hơn, sáng hơn nhé.
refused-wrong-code = Đây không phải mã của báo thức này.
refused-code-photo-too-large = Ảnh lớn hơn { $limit } MB. Bạn gửi ảnh nhỏ hơn nhé.
refused-code-photo-lost = Mình không mở được ảnh. Bạn gửi lại nhé.
refused-too-many-codes = Bạn có thể giữ tối đa { $limit } mã. Hãy xóa bớt một mã.
refused-too-many-alarm-codes = Mỗi báo thức có tối đa { $limit } mã.
