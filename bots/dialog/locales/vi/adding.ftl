command-add = Thêm thẻ
command-add-argument = Ví dụ dog - con chó; mỗi dòng một thẻ

usual-deck-name = Từ của tôi
add-about = Gửi mình mặt trước và mặt sau, cách nhau bằng dấu gạch ngang, mỗi dòng một thẻ.
add-example = dog - con chó
add-ask-back = Mặt sau ghi gì?
add-ask-back-typed = Mặt sau ghi gì? Bạn nhập bên dưới nhé.
button-type-cards = Nhập thẻ
button-send-file = Gửi tệp
button-type-back = Điền mặt sau
field-cards = Các thẻ, mỗi dòng một thẻ
field-cards-hint = dog - con chó
form-back-title = Mặt sau của thẻ

card-added = Đã thêm vào “{ $name }”.
card-merged = Đã gộp trong “{ $name }”, tiến độ vẫn giữ nguyên.
card-known = “{ $name }” vẫn giữ thẻ cũ.
card-undone = Đã hoàn tác.
card-twin = “{ $name }” đã có thẻ này:
card-twin-new = Bạn đang thêm:
card-target-ask = Cho thẻ này vào bộ nào?
button-add-another = Thêm nữa
button-undo-card = Hoàn tác
button-another-deck = Bộ khác

refused-no-pairs = Mình không thấy thẻ nào. Hãy viết mỗi dòng một thẻ, như “dog - con chó”.
