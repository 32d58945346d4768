## Buttons that many screens share

button-home = Trang chính
button-back = ‹ Quay lại
button-no = Không, quay lại
button-help = Trợ giúp
button-continue = Tiếp tục
button-open-private = Mở chat riêng
page-previous = ‹ Trước
page-next = Sau ›
page-of = Trang { $page }/{ $pages }
on = bật
off = tắt

## Forms

form-submit = Xong
form-cancel = Hủy
form-keep = Giữ nguyên
form-clear = Xóa trống
form-skip = Bỏ qua
form-now = Hiện tại:
form-type-below = Bạn nhập câu trả lời bên dưới nhé.
form-try-again = Thử lại
form-needed = Không thể để trống “{ $field }”.
form-too-long = “{ $field }” chứa được tối đa { $limit } ký tự.
form-too-slow = Mở lâu quá. Bạn bấm lại nút nhé.
form-whole-number = “{ $field }” phải là số nguyên từ { $min } đến { $max }.
file-not-sent = Mình không gửi được tệp này:
file-option = Danh sách từ: PDF, bảng tính, văn bản, gói Anki hoặc ảnh

## When something cannot be done

fault = Bên mình gặp trục trặc, chưa có gì bị thay đổi. Bạn thử lại nhé. Nếu vẫn lỗi, hãy gửi mã { $reference } cho người vận hành bot.
fault-reference = Mã lỗi cho người vận hành bot: { $reference }
unavailable = Mình đang không kết nối được cơ sở dữ liệu. Không mất gì đâu, một phút nữa bạn thử lại nhé.
too-fast = Nhanh quá nên mình đã bỏ qua. Lát nữa bạn thử lại nhé.
unknown-command = Mình không biết lệnh “{ $name }”.
not-understood = Mình chưa hiểu ý bạn. Để thêm thẻ, hãy gửi một cặp như “dog - con chó”, hoặc gửi tệp danh sách từ.
anonymous-sender = Bạn đang nhắn dưới tên nhóm nên mình không biết bạn là ai. Bấm nút để tiếp tục bằng tên của bạn.
refused-not-found = Mục này không còn nữa, hoặc không phải của bạn.
refused-private-only = Việc này riêng tư, chúng ta làm trong chat riêng nhé.
refused-suspended = Tài khoản của bạn đang bị khóa.
install-expired = Liên kết này đã hết hạn hoặc được mở trong trình duyệt khác.
install-not-done = Deckhand chưa được cài đặt.
install-one-workspace = Mỗi lần chỉ cài được Deckhand vào một không gian làm việc.
install-again = Để làm lại, hãy mở

## Lengths of time, kept short for buttons

span-seconds = { $count } giây
span-minutes = { $count } phút
span-hours = { $count } giờ
span-days = { $count } ngày
span-months = { $count } tháng
span-years = { $count } năm

## Moments

when-now = ngay bây giờ
when-minutes = sau { $count } phút
when-hours = sau { $count } giờ
when-tomorrow = vào ngày mai
when-days = sau { $count } ngày
when-date = vào ngày { $date }

button-home-groups = Nhóm
button-home-feed = Bảng tin
