command-reminders = Chọn giờ mình đố bạn
reminder-offer = Mỗi ngày mình gửi bạn vài câu đố khi có thẻ đến hạn nhé?
button-pick-time = Chọn giờ
button-no-thanks = Không, cảm ơn
button-reminder = Đố hằng ngày
button-other-time = Giờ khác
button-reminder-off = Tắt lời nhắc
reminder-title = Đố hằng ngày
reminder-body = Mình gửi lúc nào? Chọn một giờ buổi sáng, một giờ buổi tối, hoặc cả hai. Không có gì thì mình không nhắn.
reminder-at = Đố hằng ngày: lúc { $time }
reminder-none = Đố hằng ngày: tắt
reminder-set = Mình sẽ đố bạn lúc { $time } mỗi khi có thẻ đến hạn.
reminder-turned-off = Mình sẽ không nhắn trước. Bạn có thể bật “Đố hằng ngày” trong “Cài đặt”.
field-time = Giờ
field-time-hint = Ví dụ 19:30
time-unknown = Mình không đọc được giờ đó. Thử viết như 19:30.

reminder-days-button = Chọn ngày
reminder-days-title = Vào những ngày nào?
reminder-days = Ngày: { $days }
reminder-every-day = Ngày: hằng ngày
refused-reminder-last-day = Hãy giữ ít nhất một ngày, hoặc tắt lời nhắc.

reminder-quiet-button = Giờ yên lặng
reminder-quiet = Giờ yên lặng: { $from } đến { $until }
reminder-quiet-clash = { $time } nằm trong giờ yên lặng nên mình sẽ không gửi câu đố lúc đó.
reminder-quiet-from = Từ
reminder-quiet-until = Đến
reminder-quiet-hint = Ví dụ { $time }. Để trống cả hai nếu không cần.
reminder-quiet-unknown = Mình cần hai mốc giờ khác nhau, như 22:00 và 07:00, hoặc để trống cả hai.

## What a reminder says above its question

reminder-streak = Một câu trả lời là giữ được chuỗi { $streak } ngày.
reminder-quest = Sắp xong rồi: { $quest } · { $done }/{ $target }
reminder-thinning = Có vẻ bạn đang bận, nên mình sẽ nhắn thưa hơn đến khi bạn quay lại.
reminder-stopping = Đây là lời nhắc cuối cho đến khi bạn quay lại. Các thẻ vẫn chờ bạn.
