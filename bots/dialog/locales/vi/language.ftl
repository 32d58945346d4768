command-language = Chọn ngôn ngữ mình dùng với bạn
command-language-argument = Một ngôn ngữ, ví dụ tiếng Anh

button-language = 🌐 Ngôn ngữ
language-setting = Ngôn ngữ: { $language }
language-title = 🌐 Ngôn ngữ
language-body = Mình nhắn với bạn bằng tiếng Việt. Thẻ của bạn vẫn giữ nguyên, và mỗi nhóm có ngôn ngữ riêng.
language-not-offered = Mình chưa nói được tiếng đó. Đây là những tiếng mình biết.
language-model-written = Bản dịch do mô hình AI viết nên có thể còn sai sót.
