#pragma once

#include <stepmap/express/detail/containers.hpp>
#include <stepmap/mim/detail/encode.hpp>
#include <stepmap/mim/detail/header_text.hpp>
#include <stepmap/mim/detail/store.hpp>
#include <stepmap/p21/detail/utf16.hpp>

#include <cstddef>
#include <string>
#include <string_view>

namespace stepmap::p21::detail {

/// Gathers small pieces of text into large writes, in the code units of the file.
class output_buffer {
public:
    /// `emit(std::string_view)` takes the bytes, and must outlive the buffer.
    template <class Emit>
    output_buffer(Emit& emit, code_units units)
        : target_(&emit),
          emit_([](void* target, std::string_view bytes) { (*static_cast<Emit*>(target))(bytes); }),
          units_(units) {}

    /// `text` holds whole characters.
    void put(std::string_view text) {
        if (units_ != code_units::bytes) {
            const char* const end = mim::detail::text_end(text);
            for (const char* at = mim::detail::text_begin(text); at != end; flush_if_full())
                append_utf16(mim::detail::take_utf8(at, end), units_, pending_);
        } else if (text.size() >= batch) {
            flush();
            emit_(target_, text);
        } else {
            pending_ += text;
            flush_if_full();
        }
    }

    void finish(std::string_view last_bytes) {
        pending_ += last_bytes;
        flush();
    }

private:
    static constexpr std::size_t batch = 65536;

    void flush() {
        emit_(target_, pending_);
        pending_.clear();
    }

    void flush_if_full() {
        if (pending_.size() >= batch)
            flush();
    }

    void* target_;
    void (*emit_)(void*, std::string_view);
    code_units units_;
    std::string pending_;
};

inline void sort_by_id(const mim::detail::store& model, buffer<mim::detail::slot>& slots) {
    stepmap::detail::number_set ids;
    for (const mim::detail::slot at : slots)
        ids.push_back(model.id(at));
    ids.sort();
    for (std::size_t at = 0; at != ids.size(); ++at)
        slots[at] = model.find(ids[at]);
}

/// The instances of `model` from slot `first` on, in the order of their ids.
inline buffer<mim::detail::slot> slots_by_id(const mim::detail::store& model,
                                             mim::detail::slot first) {
    buffer<mim::detail::slot> slots;
    bool ascending = true;
    for (mim::detail::slot at = first; at != model.slots(); ++at) {
        if (!model.alive(at))
            continue;
        ascending = ascending && (slots.empty() || model.id(slots.back()) < model.id(at));
        slots.push_back(at);
    }
    if (!ascending)
        sort_by_id(model, slots);
    return slots;
}

inline void write_instances(const mim::detail::store& model, const buffer<mim::detail::slot>& slots,
                            std::string_view line_end, output_buffer& out) {
    std::string line;
    for (const mim::detail::slot at : slots) {
        line.clear();
        if (model.id(at) < model.comments.size() && !model.comments[model.id(at)].empty())
            line.append("/* ").append(model.comments[model.id(at)]).append(" */").append(line_end);
        mim::detail::encode_reference(model.id(at), line);
        line += '=';
        line += model.body(at);
        line += ';';
        line += line_end;
        out.put(line);
    }
}

inline void write_fresh(const mim::detail::store& model, output_buffer& out) {
    out.put("ISO-10303-21;\nHEADER;\n");
    for (const std::string& body : mim::detail::header_bodies(model.header()))
        out.put(body + ";\n");
    out.put("ENDSEC;\nDATA;\n");
    write_instances(model, slots_by_id(model, 0), "\n", out);
    out.put("ENDSEC;\nEND-ISO-10303-21;\n");
    out.finish({});
}

/// Copies the file that a model was read from, and makes the model's edits on the way.
class rewriter {
public:
    rewriter(const mim::detail::store& model, output_buffer& out)
        : model_(&model), file_(model.source()), out_(&out),
          copied_(mim::detail::text_begin(file_->text)), end_(mim::detail::text_end(file_->text)) {}

    void write() {
        if (model_->edited()) {
            const char* const first = mim::detail::fastest_search::find<'\r', '\n'>(copied_, end_);
            line_end_ = mim::detail::text_between(first, past_line_end(first));
            edit_header();
            edit_instances();
            add_instances();
        }
        copy_to(end_);
        out_->finish(file_->odd_byte);
    }

private:
    using slot = mim::detail::slot;

    void copy_to(const char* last) {
        out_->put(mim::detail::text_between(copied_, last));
        copied_ = last;
    }

    void substitute(std::string_view old, std::string_view text) {
        copy_to(mim::detail::text_begin(old));
        out_->put(text);
        copied_ = mim::detail::text_end(old);
    }

    static bool is_blank(char c) noexcept { return c == ' ' || c == '\t'; }

    [[nodiscard]] const char* past_blanks(const char* at) const noexcept {
        while (at != end_ && is_blank(*at))
            ++at;
        return at;
    }

    [[nodiscard]] const char* past_line_end(const char* at) const noexcept {
        at += at != end_ && *at == '\r' ? 1 : 0;
        return at + (at != end_ && *at == '\n' ? 1 : 0);
    }

    // Null unless only blanks precede `at` on its line.
    static const char* line_start(const char* at) noexcept {
        while (is_blank(at[-1]))
            --at;
        return mim::detail::is_line_break(at[-1]) ? at : nullptr;
    }

    void open_line_before(const char* token) {
        const char* const start = line_start(token);
        if (copied_ == token)
            return;
        copy_to(start != nullptr ? start : token);
        if (start == nullptr)
            out_->put(line_end_);
    }

    void edit_header() {
        const auto before = mim::detail::header_bodies(file_->header);
        const auto after = mim::detail::header_bodies(model_->header());
        // The file may have the entities in any order, or lack some.
        buffer<unsigned> present;
        std::string missing;
        for (unsigned index = 0; index != after.size(); ++index) {
            if (before[index] == after[index])
                continue;
            if (file_->header_bodies[index].empty())
                missing += after[index] + ';' + std::string(line_end_);
            else
                present.push_back(index);
        }
        while (!present.empty()) {
            unsigned* first = present.data();
            for (unsigned& index : present)
                if (file_->header_bodies[index].data() < file_->header_bodies[*first].data())
                    first = &index;
            substitute(file_->header_bodies[*first], after[*first]);
            *first = present.back();
            present.pop_back();
        }
        if (!missing.empty()) {
            open_line_before(file_->header_end);
            out_->put(missing);
        }
    }

    void edit_instances() {
        for (slot at = 0; at != file_->instances.size(); ++at) {
            const std::string_view old = file_->instances[at].body();
            if (!model_->alive(at))
                at = erase_from(at);
            else if (model_->body(at).data() != old.data())
                substitute(old, model_->body(at));
        }
    }

    // Drops the erased instances that follow each other on a line, and the line if that empties
    // it. Gives the last of them.
    slot erase_from(slot at) {
        const char* first = file_->start_of_statement(at);
        const char* last = file_->end_of_statement(at);
        while (at + 1 != file_->instances.size() && !model_->alive(at + 1) &&
               past_blanks(last) == file_->start_of_statement(at + 1))
            last = file_->end_of_statement(++at);
        const char* const rest = past_blanks(last);
        if (line_start(first) != nullptr && past_line_end(rest) != rest) {
            first = line_start(first);
            last = past_line_end(rest);
        }
        substitute(mim::detail::text_between(first, last), {});
        return at;
    }

    void add_instances() {
        const buffer<slot> added = slots_by_id(*model_, file_->instances.size());
        if (added.empty())
            return;
        const bool has_section = file_->data_end != nullptr;
        open_line_before(has_section ? file_->data_end : file_->end_mark);
        if (!has_section)
            out_->put("DATA;" + std::string(line_end_));
        write_instances(*model_, added, line_end_, *out_);
        if (!has_section)
            out_->put("ENDSEC;" + std::string(line_end_));
    }

    const mim::detail::store* model_;
    const mim::detail::source_file* file_;
    output_buffer* out_;
    const char* copied_;
    const char* end_;
    std::string_view line_end_;
};

/// Hands the bytes of `model` to `emit(std::string_view)`, in large pieces.
template <class Emit>
void write_model(const mim::detail::store& model, Emit& emit) {
    const mim::detail::source_file* const file = model.source();
    output_buffer out(emit, file != nullptr ? file->units : code_units::bytes);
    if (file != nullptr)
        rewriter(model, out).write();
    else
        write_fresh(model, out);
}

} // namespace stepmap::p21::detail
