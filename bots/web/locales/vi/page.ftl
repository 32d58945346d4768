## Finding your way

tagline = Học đâu nhớ đó
chats = Trò chuyện
private = Deckhand
private-about = Gia sư riêng của bạn
room = Phòng học
room-about = Mọi người cùng học
room-empty = Chưa ai nhắn ở đây. Gửi một lệnh, rồi chuyển sang người khác để xem từ phía họ.
people = Đang chat với tên
admin = Quản trị phòng
unread = Tin nhắn mới
local-note = Chỉ mở được trên máy này
theme = Chuyển giao diện sáng hoặc tối

## Messages

messages = Tin nhắn
only-you = Chỉ bạn thấy tin này
latest = Đến tin nhắn mới nhất
download = Tải xuống
key-space = Phím cách
working = Deckhand đang xử lý

## Writing

composer = Tin nhắn
placeholder = Nhắn tin, hoặc gõ / để xem lệnh
send = Gửi
attach = Đính kèm tệp
commands = Lệnh
drop = Thả danh sách từ vào đây
drop-about = Bạn sẽ xem thẻ trước khi lưu.
hint-send = gửi
hint-line = xuống dòng
hint-drop = Thả hoặc dán tệp để tạo bộ thẻ

## Forms

cancel = Hủy
optional = không bắt buộc

## Trouble

offline = Deckhand không chạy. Đang kết nối lại…
not-sent = Chưa gửi được. Bạn thử lại nhé.
file-too-large = Chat này nhận tệp tối đa { $uploadMb } MB.
text-too-large = Mỗi tin nhắn tối đa { $textMb } MB. Danh sách dài hơn hãy gửi bằng tệp.
