command-link = Dùng một tài khoản trên Telegram, Discord và Slack
command-link-argument = Mã lấy từ chat khác của bạn với mình

platform-telegram = Telegram
platform-discord = Discord
platform-slack = Slack
platform-web = chat trên máy

link-title = Tài khoản của bạn
link-account = { $name } ở { $platform }
link-here = tại đây
link-gets-reminders = nhận lời nhắc
link-code-how = Để thêm tài khoản khác, hãy gửi mình mã này từ tài khoản đó:
link-code-rules = Mã dùng một lần, trong { $minutes } phút. Đừng đưa cho ai nhé.
link-code-private = Để thêm tài khoản khác, hãy gửi { $command } trong chat riêng, mình sẽ đưa bạn mã.
link-choose = Chọn tài khoản
button-accounts = Tài khoản
button-link-code = Lấy mã
button-link-enter = Nhập mã
form-link-title = Liên kết tài khoản
field-link-code = Mã từ chat kia của bạn

link-claimed-title = Còn một bước nữa
link-claimed = Hãy quay lại { $platform } và xác nhận đây là bạn.
link-request-title = Có phải bạn không?
link-request = { $account } vừa nhập mã của bạn.
link-request-effect = Nếu liên kết, bộ thẻ và tiến độ của hai bên sẽ gộp lại, và tài khoản nào cũng xem và sửa được tất cả.
button-link-confirm = Đúng, liên kết
button-link-decline = Không phải tôi
link-joining = Đang gộp tài khoản…
link-declined-here = Không có gì được liên kết, và mã đó đã hết hiệu lực.
link-ended-joined = Đã liên kết! Bộ thẻ và tiến độ của bạn giờ giống nhau ở cả hai nơi.
link-ended-declined = Liên kết không được xác nhận nên không có gì thay đổi.
link-ended-failed = Mình không gộp được tài khoản, chưa có gì thay đổi. Bạn thử lại với mã mới nhé.

link-reminders-here = Lời nhắc gửi đến tài khoản này.
link-reminders-elsewhere = Lời nhắc gửi đến tài khoản khác.
button-link-remind = Gửi lời nhắc tới đó
button-unlink = Hủy liên kết
unlink-title = Hủy liên kết { $account }?
unlink-effect = Tài khoản đó sẽ bắt đầu lại từ đầu. Bộ thẻ và tiến độ ở lại với các tài khoản khác của bạn.
button-unlink-confirm = Hủy liên kết
unlinked = Đã hủy liên kết { $account }.
unlinked-here = Tài khoản này đã hủy liên kết và bắt đầu lại từ đầu. Bộ thẻ và tiến độ vẫn an toàn ở các tài khoản khác của bạn.

refused-link-code = Mã này sai, đã dùng hoặc hết hạn. Hãy lấy mã mới trong chat kia với mình.
refused-link-own-code = Đây là mã của chính tài khoản này. Hãy gửi nó từ tài khoản bạn muốn thêm.
refused-link-guesses = Sai mã nhiều lần quá. Bạn thử lại sau { $minutes } phút nhé.
refused-link-request-over = Yêu cầu này đã được trả lời hoặc đã hết hạn.
refused-link-too-many = Bạn liên kết được tối đa { $limit } tài khoản. Hãy hủy bớt một liên kết.
refused-only-account = Đây là tài khoản duy nhất của bạn nên không có liên kết nào để hủy.
